//! Asks a shop's visitor who they are, and opens their request for a quote where the shop wants it.
//!
//! It stands in the card: a modal dialog would open in the middle of a tall iframe, out of the visitor's sight.

use super::fit::{Fit, judged};
use crate::catalog::Row;
use crate::document::{Enquiry, Subject, Visitor};
use crate::project::{Channel, Destination};
use crate::text::screen::{common::COPIED, documents, draft::IS_AN_EXAMPLE, enquiry as text, results::REQUEST_A_QUOTE};
use crate::text::{document::labelled, project::QUANTITY};
use crate::ui::prelude::*;
use leptos::ev::{KeyboardEvent, MouseEvent};

/// One for each element, by context.
#[derive(Clone, Copy, Default)]
pub(crate) struct Quoting {
    /// The attributes that start with `quote`, `range`, and `site`: the address of the app.
    pub settings: Shared<RwSignal<Link>>,
    /// It outlasts the cards, and is stored nowhere.
    visitor: RwSignal<Visitor>,
}

impl Quoting {
    /// A page that says nothing of quotes takes the event, and does the rest itself.
    pub fn asks_the_visitor(self) -> bool {
        self.settings.with(|link| link.pairs.iter().any(|(key, _)| key != "site"))
    }

    pub fn is_off(self) -> bool {
        self.settings.with(|link| link.get("quote") == Some("off"))
    }

    fn destinations(self) -> Vec<Destination> {
        let settings = self.settings.get();
        let stated = |channel: Channel| channel.to(settings.get(channel.attribute())?);
        let stated: Vec<_> = Channel::ALL.into_iter().filter_map(stated).collect();
        match settings.get("quote") {
            Some("copy") => Vec::new(),
            _ if stated.is_empty() => Channel::ALL.iter().filter_map(|it| it.of(&use_range().range.company)).collect(),
            _ => stated,
        }
    }
}

#[component]
pub(super) fn EnquiryDialog(position: &'static str, part: Signal<Row>, on_close: Callback<()>) -> impl IntoView {
    let (session, quoting) = (use_session(), expect_context::<Quoting>());
    let enquiry = latest(move || enquiry(session, quoting, position, part.try_get()?))?;
    let (format, visitor, destinations) =
        (session.shell.format, quoting.visitor, Memo::new(move |_| quoting.destinations()));
    let content = move || enquiry.read().text(&visitor.read(), format.get());
    let (said, was_tried) = (RwSignal::new(Arg::from("")), RwSignal::new(false));
    let (name, reply, first_way) = (NodeRef::new(), NodeRef::new(), NodeRef::<html::A>::new());
    browser::focus_on_mount(name);

    let is_ready = move || {
        was_tried.set(true);
        let lacking =
            visitor.with(|it| if it.has_name() { (!it.can_be_answered()).then_some(reply) } else { Some(name) });
        lacking.map(browser::focus).is_none()
    };
    let copy = move |success: Text| {
        let say = move |is_copied| _ = said.try_set(if is_copied { success } else { documents::COPY_BY_HAND }.into());
        browser::copy_text(&content(), say);
    };
    let way = move |(at, to): (usize, Destination)| {
        let (channel, address) = (to.channel, to.address.clone());
        let opening = Memo::new(move |_| enquiry.read().opening(&to, &visitor.read(), format.get()));
        let open = move |event: MouseEvent| match is_ready() {
            false => event.prevent_default(),
            true if opening.read().is_whole => said.set(text::if_nothing_opened(address.clone()).into()),
            true => copy(documents::PASTE_IT),
        };
        let (label, target) = match channel {
            Channel::Email => (text::BY_EMAIL, is_in_a_frame().then_some("_blank")),
            Channel::WhatsApp => (text::BY_WHATSAPP, Some("_blank")),
            Channel::Form => (text::BY_FORM, Some("_blank")),
        };
        let (look, node) = if at == 0 { ("primary", first_way) } else { ("plain", NodeRef::new()) };
        view! {
            <a href=move || opening.get().link target=target rel="noopener" data-look=look node_ref=node on:click=open>
                {label}
            </a>
        }
    };
    let copy_if_ready = move || {
        if is_ready() {
            copy(COPIED);
        }
    };
    // A sandboxed frame submits no form.
    let key = move |event: KeyboardEvent| match event.key().as_str() {
        "Escape" => on_close.run(()),
        "Enter" if event_target::<web_sys::Element>(&event).tag_name() == "INPUT" => {
            event.prevent_default();
            first_way.get().filter(|_| !destinations.read().is_empty()).map_or_else(copy_if_ready, |way| way.click());
        }
        _ => {}
    };
    let problem = move |is_good: fn(&Visitor) -> bool, words| {
        Signal::derive(move || (was_tried.get() && !visitor.with(is_good)).then_some(words))
    };
    Some(view! {
        <div class="enquiry" role="dialog" aria-label=REQUEST_A_QUOTE on:keydown=key>
            <form class="stack" novalidate>
                <Asked name="name" label=text::NAME member=|it| &mut it.name node=name problem=problem(Visitor::has_name, text::NAME_NEEDED) />
                <Asked name="reply" label=text::REPLY member=|it| &mut it.reply node=reply problem=problem(Visitor::can_be_answered, text::REPLY_NEEDED) />
                <p class="help">{move || if destinations.read().is_empty() { text::COPY_IT } else { text::YOU_SEND_IT }}</p>
                <div class="actions">
                    {move || destinations.get().into_iter().enumerate().map(way).collect_view()}
                    <Button on_click=copy_if_ready>{documents::COPY_AS_TEXT}</Button>
                    <Button look="quiet" on_click=on_close>{text::CLOSE}</Button>
                </div>
                <p class="reading" role="status">{move || said.get()}</p>
                <details class="fold" open=move || destinations.read().is_empty() || said.get() == documents::COPY_BY_HAND.into()>
                    <summary>{documents::AS_TEXT}</summary>
                    <pre>{content}</pre>
                </details>
            </form>
        </div>
    })
}

#[component]
fn Asked(
    name: &'static str,
    label: Text,
    member: fn(&mut Visitor) -> &mut String,
    node: NodeRef<html::Input>,
    problem: Signal<Option<Text>>,
) -> impl IntoView {
    let visitor = expect_context::<Quoting>().visitor;
    view! {
        <div class="field wide">
            <label>
                {label}
                <input
                    name=name
                    autocomplete=if name == "name" { "name" } else { "email" }
                    maxlength="120"
                    aria-required="true"
                    aria-invalid=move || problem.get().map(|_| "true")
                    node_ref=node
                    prop:value=move || member(&mut visitor.get()).clone()
                    on:input=move |event| *member(&mut visitor.write()) = event_target_value(&event)
                />
            </label>
            {move || problem.get().map(|words| view! { <p class="error" role="alert">{words}</p> })}
        </div>
    }
}

fn enquiry(session: Session, quoting: Quoting, position: &str, part: Row) -> Option<Enquiry> {
    let outcome = session.outcome.get()?;
    let (position, series, candidate) = judged(&outcome, position, part)?;
    let mut remarks = Vec::from_iter(session.is_example.get().then(|| Arg::from(IS_AN_EXAMPLE)));
    let mut link = session.address();
    match position {
        Some(it) => remarks.extend([it.title(), labelled(QUANTITY.into(), it.quantity.into()).into()]),
        None => link = link.with("series", part.table.id()).with("part", part.name()),
    }
    let code = use_range().offer(part).map(|offer| offer.code.clone()).filter(|code| !code.is_empty());
    remarks.extend(code.map(|code| labelled(text::STOCK_CODE.into(), code.into()).into()));
    remarks.extend(Fit::of(session, position, series, candidate).conditions.into_iter().map(Arg::from));
    let subject = Subject::new(&position.map_or(&*outcome, |it| &it.outcome).duty, series, Some(part));
    let link = quoting.settings.with(|it| [it.get("site").unwrap_or_default(), &link.fragment()].concat());
    Some(Enquiry::new(subject, remarks, &session.form.draft.read(), link))
}

/// A frame that followed a `mailto:` link itself could be blanked by its host's policy.
fn is_in_a_frame() -> bool {
    window().parent().ok().flatten().is_some_and(|parent| parent != window())
}
