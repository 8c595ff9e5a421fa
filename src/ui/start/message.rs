//! The box that takes a nameplate or a customer's message, and opens the drive train with it.

use crate::duty::backstop::STALL_TORQUE;
use crate::duty::common::{MACHINE, POWER};
use crate::duty::drive_train::{MOTOR_SPEED, RATIO};
use crate::duty::motor::{FREQUENCY, POLES};
use crate::duty::sentence::{Sentence, Statement};
use crate::duty::{Draft, Field, OTHER_READING, Record, excerpt};
use crate::text::screen::message as text;
use crate::ui::prelude::*;
use crate::units::{Format, json_number};
use leptos::ev::KeyboardEvent;

/// The start page's heading for the box is its label.
pub(super) const LABEL_ID: &str = "message-label";

#[component]
pub(crate) fn MessageBox() -> impl IntoView {
    let (shell, typed) = (use_shell(), browser::kept_text("message"));
    let read = Memo::new(move |_| typed.with(|typed| Sentence::read(typed, shell.format.get().locale)));
    let problem = Memo::new(move |_| read.with(|it| Some(it.as_ref().err()?.first()?.sentence.clone())));
    let link = Memo::new(move |_| read.with(|it| link_to(it.as_ref().ok()?, shell.format.get())));
    let open_on_enter = move |event: KeyboardEvent| {
        if let Some(link) =
            link.get_untracked().filter(|_| event.key() == "Enter" && !event.shift_key() && !event.is_composing())
        {
            event.prevent_default();
            shell.go(&link);
        }
    };
    let reading = move || match (typed.read(), &*read.read()) {
        (typed, _) if typed.trim().is_empty() => view! { <p class="help">{text::HELP}</p> }.into_any(),
        (typed, Ok(sentence)) => what_was_read(sentence, &typed, shell.format.get()),
        (_, Err(_)) => view! { <p class="error">{problem.get()}</p> }.into_any(),
    };
    view! {
        <textarea
            name="message"
            rows="2"
            spellcheck="false"
            enterkeyhint="go"
            placeholder=text::EXAMPLE
            aria-labelledby=LABEL_ID
            aria-describedby="message-reading"
            aria-invalid=move || problem.read().is_some().then_some("true")
            prop:value=move || typed.get()
            on:input=move |event| typed.set(event_target_value(&event))
            on:keydown=open_on_enter
        ></textarea>
        <div id="message-reading" role="status">{reading}</div>
        <Present value=link let:link><LinkTo link look="primary">{text::OPEN}</LinkTo></Present>
    }
}

fn what_was_read(sentence: &Sentence, typed: &str, format: Format) -> AnyView {
    let item = |statement: &Statement| {
        let (field, words) = (statement.field, excerpt(&typed[statement.span.clone()]));
        // Without grouping, so that `1.500` shows which way it was read.
        let number = statement
            .reading
            .zip(field.range())
            .map(|(reading, range)| Arg::from(range.dimension.ungrouped(reading.value, reading.unit, format.locale)));
        let value = number.or_else(|| field.shown(&statement.value));
        view! { <li data-field=field.key><span>{field.label}</span> " " <b>{value}</b> " " <q>{words}</q></li> }
    };
    let items: Vec<_> = sentence.understood.iter().map(item).collect();
    let unread = sentence.unread.iter().map(|words| view! { " " <q>{words.clone()}</q> }).collect_view();
    let lacking = lacking(sentence.duty.record());
    let advice = match items.is_empty() {
        true => Some(Arg::from(text::NOTHING_UNDERSTOOD)),
        false => (!lacking.is_empty()).then(|| text::still_to_give(lacking).into()),
    };
    view! {
        {(!items.is_empty()).then(|| view! { <ul class="understood" aria-label=text::UNDERSTOOD>{items}</ul> })}
        {(!sentence.unread.is_empty()).then(|| view! { <p class="unread"><b>{text::UNREAD}</b>{unread}</p> })}
        {advice.map(|advice| view! { <p class="help">{advice}</p> })}
    }
    .into_any()
}

/// The labels of what a whole answer needs.
fn lacking(train: &Record) -> Vec<Text> {
    let speed: &Field = if train.has(&POLES) && !train.has(&MOTOR_SPEED) { &FREQUENCY } else { &MOTOR_SPEED };
    train.lacking(&[&MACHINE, &POWER, speed, &RATIO, &STALL_TORQUE]).iter().map(|field| field.label).collect()
}

/// Each number stays in its own unit, and the train asks about one that may mean much more.
fn link_to(sentence: &Sentence, format: Format) -> Option<Link> {
    sentence.understood.first()?;
    let (mut draft, mut doubts) = (Draft::empty(sentence.duty.kind().form(), format), Vec::new());
    for Statement { field, value, reading, .. } in &sentence.understood {
        if let Some((reading, range)) = reading.zip(field.range()) {
            draft.set_unit(field.key, reading.unit);
            doubts
                .extend(range.doubted(reading).map(|other| ([field.key, OTHER_READING].concat(), json_number(other))));
        }
        draft.set_value(field, None, value);
    }
    Some(doubts.iter().fold(Link::to_draft(&draft), |link, (key, other)| link.with(key, other)))
}
