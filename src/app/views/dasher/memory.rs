//! What survives a reload: the settings, the open page, and the texts that have been learned.
//!
//! Each text is a record of its own that never changes. Saving adds a record under a fresh key and
//! removes the one that it replaces. So two tabs never write to the same place.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::draft::Draft;
use super::language::Language;
use super::packing;
use super::settings::Settings;

/// The number is the version of the records' format.
const PREFIX: &str = "surprisal.dasher.1.";

pub(super) const SETTINGS: &str = "settings";

/// Set for a moment, so that other tabs hear of a clearing before they miss their pages.
pub const CLEARING: &str = "surprisal.dasher.1.clearing";

/// The kinds of record. A key is the kind, the language and a stamp, with dots between.
pub(super) const DRAFT: &str = "draft";
pub(super) const PAGE: &str = "page";
pub(super) const FILE: &str = "file";

/// Files leave this many characters of the storage free, for what is written later.
const RESERVE: usize = 100_000;

pub const SHORT_LIVED: &str = "Safari erases what is kept here after seven days without a visit, and sooner inside another page. Export a backup to be safe.";

/// The browser's storage, or anything like it.
pub trait Store {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// False if there is no room.
    fn set(&self, key: &str, value: &str) -> bool;
    fn remove(&self, key: &str);
}

/// One that lasts as long as the page.
impl Store for RefCell<BTreeMap<String, String>> {
    fn keys(&self) -> Vec<String> {
        self.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.borrow_mut().insert(key.into(), value.into());
        true
    }

    fn remove(&self, key: &str) {
        self.borrow_mut().remove(key);
    }
}

pub struct SavedData {
    /// Shared by all tabs, if there is one.
    store: Option<Box<dyn Store>>,
    /// This tab's own, where it notes which draft is its.
    tab: Option<Box<dyn Store>>,
    /// Gives a name that nobody else will, and that sorts by time.
    stamp: Box<dyn Fn() -> String>,
    /// Whether the browser is one that erases the store by itself.
    pub is_short_lived: bool,
    /// The records that the store would not take.
    unstored: BTreeMap<String, String>,
    /// The keys of the open page: the latest last, after an older one if only that could be stored.
    drafts: Vec<String>,
}

impl SavedData {
    pub fn new(
        store: Option<Box<dyn Store>>,
        tab: Option<Box<dyn Store>>,
        stamp: Box<dyn Fn() -> String>,
    ) -> Self {
        Self {
            store,
            tab,
            stamp,
            is_short_lived: false,
            unstored: BTreeMap::new(),
            drafts: Vec::new(),
        }
    }

    /// Why something will not survive a reload.
    pub fn trouble(&self) -> Option<&'static str> {
        match self.store {
            None => Some(
                "This browser allows no storage here, so your text and learning last only until the page closes. Export keeps them.",
            ),
            Some(_) if self.unstored.is_empty() => None,
            Some(_) => Some(
                "The browser's storage is full, so the latest text and learning last only until the page closes. Export keeps them.",
            ),
        }
    }

    /// The keys of all records, oldest first.
    pub(super) fn keys(&self) -> Vec<String> {
        let stored = self.store.iter().flat_map(|store| store.keys());
        let ours = stored.filter_map(|key| key.strip_prefix(PREFIX).map(String::from));
        let mut keys = Vec::from_iter(ours.chain(self.unstored.keys().cloned()));
        keys.sort_by(|a, b| a.rsplit('.').cmp(b.rsplit('.')));
        keys.dedup();
        keys
    }

    pub(super) fn get(&self, key: &str) -> Option<String> {
        self.unstored.get(key).cloned().or_else(|| self.store.as_ref()?.get(&full(key)))
    }

    /// True if it was stored. If not, it is still kept until the page closes.
    pub(super) fn put(&mut self, key: &str, value: String) -> bool {
        let is_stored = self.store.as_ref().is_some_and(|store| {
            let has_room = !key.starts_with(FILE)
                || store.set(&full(key), &" ".repeat(value.len() / 3 + RESERVE));
            has_room && store.set(&full(key), &value)
        });
        if is_stored {
            self.unstored.remove(key);
        } else {
            self.unstored.insert(key.into(), value);
        }
        is_stored
    }

    pub fn remove(&mut self, key: &str) {
        self.unstored.remove(key);
        self.store.iter().for_each(|store| store.remove(&full(key)));
    }

    fn fresh_key(&self, kind: &str, language: Language) -> String {
        format!("{kind}.{}.{}", language.tag, (self.stamp)())
    }

    pub fn settings(&self) -> Settings {
        Settings::read(&self.get(SETTINGS).unwrap_or_default())
    }

    pub fn save_settings(&mut self, settings: Settings) {
        self.put(SETTINGS, settings.write());
    }

    /// The key of the page that this tab had open, or else of the one last written in any.
    pub fn last_page(&self, language: Language) -> Option<String> {
        let own = self.tab.as_ref().and_then(|tab| tab.get(&full(DRAFT)));
        own.filter(|key| key.is_empty() || self.get(key).is_some())
            .or_else(|| self.last_draft(language))
    }

    pub fn last_draft(&self, language: Language) -> Option<String> {
        self.page_keys()
            .into_iter()
            .rfind(|key| key.starts_with(DRAFT) && language_of(key) == Some(language))
    }

    /// Finished or not, oldest first.
    pub fn page_keys(&self) -> Vec<String> {
        self.keys()
            .into_iter()
            .filter(|key| key.starts_with(DRAFT) || key.starts_with(PAGE))
            .collect()
    }

    pub fn page(&self, key: &str) -> Option<Draft> {
        let value = self.get(key)?;
        if key.starts_with(PAGE) { Some(Draft::of(&value)) } else { read_draft(&value) }
    }

    /// Takes a record as the open page, or else a blank one. One that was open stays behind as a lesson.
    pub(super) fn open_page(&mut self, key: Option<&str>) -> Draft {
        let page = key.and_then(|key| self.page(key));
        self.note_drafts(key.filter(|_| page.is_some()).map(String::from).into_iter().collect());
        page.unwrap_or_default()
    }

    fn note_drafts(&mut self, drafts: Vec<String>) {
        self.drafts = drafts;
        if let Some(tab) = &self.tab {
            tab.set(&full(DRAFT), self.drafts.first().map_or("", String::as_str));
        }
    }

    pub(super) fn draft_keys(&self) -> &[String] {
        &self.drafts
    }

    /// Puts the open page back if another tab, which opened it too, has replaced it by its own.
    pub fn restore_page(&mut self, page: &Draft) {
        if let Some(key) = self.drafts.last().filter(|key| self.get(key).is_none()).cloned() {
            self.put(
                &key,
                if key.starts_with(PAGE) { page.text.clone() } else { write_draft(page) },
            );
        }
    }

    pub fn save_page(&mut self, page: &Draft, language: Language) {
        let record =
            (!page.text.is_empty()).then(|| (self.fresh_key(DRAFT, language), write_draft(page)));
        let latest = record.as_ref().map(|(key, _)| key.clone());
        let kept = self.replace_drafts(record);
        self.note_drafts(kept.into_iter().chain(latest).collect());
    }

    /// Files the open page among the lessons, and returns its key. One that was only reopened keeps its place.
    pub fn finish_page(&mut self, text: &str, language: Language) -> String {
        let is_unchanged =
            |key: &&String| key.starts_with(PAGE) && self.get(key).as_deref() == Some(text);
        let key = self.drafts.last().filter(is_unchanged).cloned().unwrap_or_else(|| {
            let key = self.fresh_key(PAGE, language);
            self.replace_drafts(Some((key.clone(), text.into())));
            key
        });
        self.note_drafts(Vec::new());
        key
    }

    /// A stored draft is not given up for a record that could not be stored. Returns its key then.
    fn replace_drafts(&mut self, record: Option<(String, String)>) -> Vec<String> {
        let is_safe = record.is_none_or(|(key, value)| self.put(&key, value));
        let (kept, replaced): (Vec<_>, Vec<_>) =
            self.drafts.drain(..).partition(|key| !is_safe && !self.unstored.contains_key(key));
        replaced.iter().for_each(|key| self.remove(key));
        kept
    }

    /// Keeps one piece of a training file, and returns its key.
    pub fn add_piece(&mut self, piece: &str, language: Language) -> String {
        let key = self.fresh_key(FILE, language);
        self.put(&key, packing::pack(piece));
        key
    }

    /// The keys of all that has been learned in a language, but for the open page.
    pub fn lessons(&self, language: Language) -> Vec<String> {
        let is_lesson =
            |key: &String| language_of(key) == Some(language) && !self.drafts.contains(key);
        self.keys().into_iter().filter(is_lesson).collect()
    }

    /// Empty if the record is damaged, or another tab has removed it.
    pub fn lesson(&self, key: &str) -> String {
        self.get(key).and_then(|value| text_of(key, &value)).unwrap_or_default()
    }

    pub fn clear(&mut self) {
        self.store.iter().for_each(|store| _ = store.set(CLEARING, "1"));
        self.keys().iter().for_each(|key| self.remove(key));
        self.note_drafts(Vec::new());
    }
}

pub fn language_of(key: &str) -> Option<Language> {
    Language::tagged(key.split('.').nth(1)?)
}

fn full(key: &str) -> String {
    format!("{PREFIX}{key}")
}

fn write_draft(page: &Draft) -> String {
    format!("{} {}", page.caret, page.text)
}

fn read_draft(value: &str) -> Option<Draft> {
    let (caret, text) = value.split_once(' ')?;
    let caret = caret.parse().ok().filter(|&it| text.is_char_boundary(it));
    Some(Draft { text: text.into(), caret: caret.unwrap_or(text.len()) })
}

/// What a record teaches. `None` if it is damaged or of no known kind.
pub(super) fn text_of(key: &str, value: &str) -> Option<String> {
    match key.split('.').next()? {
        DRAFT => Some(read_draft(value)?.text + "\n"),
        PAGE => Some(format!("{value}\n")),
        FILE => packing::unpack(value),
        _ => None,
    }
}
