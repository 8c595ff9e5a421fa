//! Languages, and the marks that numbers are written with. Each file under `locales/` states its own.

include!(concat!(env!("OUT_DIR"), "/locales.rs"));

/// What is known of a locale. `CONVENTIONS` is in the order of the variants, which starts with `LANGUAGES`.
struct Convention {
    locale: Locale,
    tag: &'static str,
    language: Locale,
    name: &'static str,
    group_mark: char,
    decimal_mark: char,
}

impl Locale {
    /// One for each file under `locales/`.
    pub(crate) const LANGUAGES: [Self; LANGUAGES.len()] = LANGUAGES;

    /// Of locales, regions included.
    pub(crate) const COUNT: usize = CONVENTIONS.len();

    /// Any tag of a language that Shaftwise speaks, such as `en-GB`, `pt` or `es-CL`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let mut subtags = tag.split(['-', '_']);
        let first = subtags.next()?;
        let language = LANGUAGES.into_iter().find(|it| it.subtag().eq_ignore_ascii_case(first))?;
        // A script, of four letters, may stand before the region.
        let region = subtags.find(|it| it.len() != 4).unwrap_or_default();
        let is_there = |it: &Self| it.tag().split_once('-').is_some_and(|(_, own)| own.eq_ignore_ascii_case(region));
        Some(language.regions().find(is_there).unwrap_or(language))
    }

    /// Such as `en`, `pt-BR` or `es-CL`.
    pub fn tag(self) -> &'static str {
        self.convention().tag
    }

    /// The tag without its region.
    pub(crate) fn subtag(self) -> &'static str {
        self.tag().split('-').next().unwrap_or_default()
    }

    /// The one of [`Self::LANGUAGES`] whose words it uses.
    pub(crate) fn language(self) -> Self {
        self.convention().language
    }

    /// Of its language, in that language.
    pub(crate) fn name(self) -> &'static str {
        self.convention().name
    }

    /// Whether its language's regions write numbers in different ways, and it names none of them.
    pub(crate) fn lacks_region(self) -> bool {
        self.regions().next().is_some()
    }

    /// Whether it was chosen for its region's numbers, as `es-CL` is.
    pub(crate) fn is_regional(self) -> bool {
        self != self.language()
    }

    /// With the region of the first of a visitor's `tags` that has one for this language, if it lacks its own.
    pub(crate) fn in_region_of<T: AsRef<str>>(self, tags: impl IntoIterator<Item = T>) -> Self {
        let mut stated = tags.into_iter().filter_map(|tag| Self::from_tag(tag.as_ref()));
        stated.find(|it| it.language() == self && it.is_regional()).unwrap_or(self)
    }

    pub(crate) fn decimal_mark(self) -> char {
        self.convention().decimal_mark
    }

    pub(crate) fn group_mark(self) -> char {
        self.convention().group_mark
    }

    fn regions(self) -> impl Iterator<Item = Self> {
        CONVENTIONS[LANGUAGES.len()..].iter().filter(move |it| it.language == self).map(|it| it.locale)
    }

    fn convention(self) -> &'static Convention {
        &CONVENTIONS[self as usize]
    }
}
