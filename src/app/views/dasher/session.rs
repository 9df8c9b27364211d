//! One Dasher, whole: the view hands it inputs and the time, and draws what it reports.

use std::borrow::Cow;

use super::adviser::Adviser;
use super::characters::Characters;
use super::clock::Clock;
use super::command::Command;
use super::command_menu::CommandMenu;
use super::debounce::Debounce;
use super::draft::Draft;
use super::driver::Driver;
use super::gaze::Gaze;
use super::input::Input;
use super::memory::{SHORT_LIVED, SavedData, language_of};
use super::practice::Practice;
use super::settings::{DasherSetting, Mode, Settings, Speaking};
use super::speech::{Consent, Narrator};
use super::trainer::Trainer;
use super::writer::Writer;

pub struct Dasher {
    pub writer: Writer,
    pub(super) settings: Settings,
    pub(super) driver: Driver,
    pub(super) menu: CommandMenu,
    pub(super) practice: Option<Practice>,
    pub(super) trainer: Trainer,
    pub(super) memory: SavedData,
    pub gaze: Gaze,
    /// While an input is on trial: the one to go back to, and the seconds so far.
    pub(super) trial: Option<(Mode, f64)>,
    pub(super) consent: Consent,
    /// The key of the page that was open before this one.
    pub(super) page_before: Option<String>,
    /// Whether it is worked by a finger.
    pub is_touched: bool,
    clock: Clock,
    debounce: Debounce,
    narrator: Narrator,
    /// What is to be said aloud.
    pub utterances: Vec<String>,
    /// The commands that only the browser can carry out.
    pub commands: Vec<Command>,
    /// The adviser, if it is in use.
    adviser: Option<Adviser>,
    /// What the memory was last given.
    pub(super) saved: (Draft, Settings),
    /// What came of the last request.
    pub notice: Option<String>,
}

impl Dasher {
    /// It can be steered at once, and predicts well some time after `supply_primer`.
    pub fn open(mut memory: SavedData) -> Self {
        let mut settings = memory.settings();
        let key = memory.last_page(settings.language);
        // Another tab may have chosen another language since.
        settings.language = key.as_deref().and_then(language_of).unwrap_or(settings.language);
        let page = memory.open_page(key.as_deref());
        Self {
            writer: Writer::new(Characters::of(settings.language), page.clone()),
            settings,
            driver: Driver::default(),
            menu: CommandMenu::default(),
            practice: None,
            trainer: Trainer::default(),
            memory,
            gaze: Gaze::default(),
            trial: None,
            consent: Consent::default(),
            page_before: None,
            is_touched: false,
            clock: Clock::default(),
            debounce: Debounce::default(),
            narrator: Narrator::default(),
            utterances: Vec::new(),
            commands: Vec::new(),
            adviser: None,
            saved: (page, settings),
            notice: None,
        }
    }

    pub fn settings(&self) -> Settings {
        self.settings
    }

    /// Changes one setting. A new language's primer must then be supplied.
    pub fn set(&mut self, setting: DasherSetting, value: &str) {
        let mut settings = self.settings;
        settings.set(setting, value);
        self.change(settings);
    }

    pub(super) fn change(&mut self, settings: Settings) {
        let is_translated = self.settings.language != settings.language;
        if is_translated {
            // The page stays with its language.
            self.end_practice();
            self.save();
        }
        if self.settings.mode != settings.mode {
            self.stop();
            self.trial = None;
        }
        let old = std::mem::replace(&mut self.settings, settings);
        if is_translated {
            if !self.writer.page().text.is_empty() {
                self.notice = Some(format!(
                    "Your page in {} is kept, and comes back with that language.",
                    old.language.name
                ));
            }
            if let Some(name) = self.trainer.file_name() {
                self.notice =
                    Some(format!("“{name}” was not learned, because the language changed."));
            }
            self.trainer.cancel_file(&mut self.memory);
            self.trainer = Trainer::default();
            self.renew_writer(Draft::default());
            self.open_page(self.memory.last_draft(settings.language).as_deref());
        }
    }

    /// Goes back to the language's own alphabet, and to a model that knows nothing.
    fn renew_writer(&mut self, page: Draft) {
        self.writer = Writer::new(Characters::of(self.settings.language), page);
        self.writer.use_adviser(self.adviser.clone(), false);
        self.narrator = Narrator::default();
        self.trainer.start_again();
    }

    /// With `None` it goes on without.
    pub fn use_adviser(&mut self, adviser: Option<Adviser>) {
        if adviser.is_some() || self.adviser.is_some() {
            self.writer.use_adviser(adviser.clone(), self.is_writing());
            self.adviser = adviser;
        }
    }

    fn is_writing(&self) -> bool {
        self.driver.is_in_use() || self.is_showing()
    }

    /// `None` if the language's starting text could not be had.
    pub fn supply_primer(&mut self, text: Option<&str>) {
        self.trainer.supply_primer(text.unwrap_or_default().into());
    }

    /// `time` is in milliseconds, on the same clock as `advance`.
    pub fn input(&mut self, time: f64, input: Input) {
        self.is_touched = match input {
            Input::Touch => true,
            Input::Click | Input::FirstSwitch | Input::SecondSwitch => false,
            _ => self.is_touched,
        };
        if self.debounce.counts(time, input, &self.settings) {
            self.clock.note(time, input);
        }
    }

    /// A switch has been let go.
    pub fn release(&mut self, time: f64, is_second: bool) {
        self.debounce.release(time, is_second);
    }

    pub fn stop(&mut self) {
        self.clock.drop_inputs();
        self.menu.close();
        self.driver.stop();
    }

    /// Moves on to the time `now`. False, with nothing moved, if the model has not reached the caret.
    pub fn advance(&mut self, now: f64) -> bool {
        // A demonstration can wait until its first boxes are ready.
        let has_begun =
            self.driver.is_in_use() || (self.is_showing() && !self.writer.page().text.is_empty());
        self.writer.writing_at = has_begun.then_some(now);
        if !self.writer.get_ready() {
            return false;
        }
        self.narrate(now);
        while self.clock.tick(now) {
            while let Some(input) = self.clock.next_input() {
                self.take(input);
            }
            self.tick();
            if self.practice.as_mut().is_some_and(|it| it.tick(&mut self.writer)) {
                self.driver.stop();
            }
            if self.practice.as_ref().is_some_and(Practice::is_over) {
                self.end_practice();
            }
        }
        self.narrate(now);
        self.writer.get_ready()
    }

    fn narrate(&mut self, now: f64) {
        let speaking = if self.is_showing() { Speaking::Never } else { self.settings.speaking };
        let leaps = self.writer.leaps;
        let chosen = if speaking == Speaking::Never { "" } else { self.writer.chosen() };
        self.utterances.extend(self.narrator.follow(chosen, leaps, speaking, now));
    }

    /// Whether the next frame may differ from this one.
    pub fn is_moving(&self) -> bool {
        let is_dwelling = self.driver.dwell(&self.settings).is_some();
        self.is_writing()
            || self.menu.is_moving(&self.settings)
            || self.clock.has_inputs()
            || is_dwelling
            || self.trial.is_some()
            || (self.settings.mode == Mode::Gaze && self.gaze.is_present())
            || self.narrator.is_waiting()
    }

    pub(super) fn is_showing(&self) -> bool {
        self.practice.as_ref().is_some_and(|it| it.hand.is_some())
    }

    pub fn is_learning(&self) -> bool {
        self.trainer.is_busy()
    }

    /// Learns a few dozen characters. True if the model was exchanged for a better one.
    pub fn learn(&mut self) -> bool {
        let file = self.trainer.file_name().map(String::from);
        let (language, characters) = (self.settings.language, self.writer.characters());
        let Some(trained) = self.trainer.step(language, characters, &mut self.memory) else {
            return false;
        };
        self.writer.exchange_model(trained, self.is_writing());
        if let Some(name) = file.filter(|_| !self.trainer.is_busy()) {
            let size = self.writer.characters().listed().len();
            let warning = if self.memory.is_short_lived { SHORT_LIVED } else { "" };
            self.notice = Some(
                format!("Learned “{name}”. The alphabet has {size} characters. {warning}")
                    .trim_end()
                    .into(),
            );
        }
        true
    }

    /// The percentage done, while a model is being trained.
    pub fn learned(&self) -> Option<u32> {
        self.trainer.progress().map(|share| (share * 100.0) as u32)
    }

    /// False if the file is refused.
    pub fn train(&mut self, name: &str, text: String) -> bool {
        self.notice = if text.trim().is_empty() {
            Some(format!("“{name}” has no text to learn."))
        } else if let Some(other) = self.trainer.file_name() {
            Some(format!("“{other}” is still being learned. Open “{name}” again after that."))
        } else {
            self.trainer.begin_file(name, text);
            None
        };
        self.notice.is_none()
    }

    /// Forgets the last file that it was trained on, finished or not.
    pub fn cancel_training(&mut self) {
        self.end_practice();
        self.notice = None;
        self.trainer.take_back_file(&mut self.memory);
        self.renew_writer(self.writer.page().clone());
    }

    /// The text or the caret has been changed by hand.
    pub fn edit(&mut self, page: Draft) {
        if page == *self.writer.page() {
            return;
        }
        self.stop();
        self.notice.take_if(|_| page.text != self.writer.page().text);
        let known = self.writer.characters().listed().len();
        self.writer.edit(page);
        if self.writer.characters().listed().len() > known {
            self.trainer.start_again();
        }
    }

    /// Sets a sentence to write, or if `is_shown` to watch being written.
    pub fn practise(&mut self, target: &str, is_shown: bool) {
        self.end_practice();
        self.practice = Some(Practice::begin(target, is_shown, &mut self.writer));
    }

    pub fn end_practice(&mut self) {
        self.stop();
        self.leave_practice();
    }

    pub(super) fn leave_practice(&mut self) {
        if let Some(practice) = self.practice.take() {
            practice.end(&mut self.writer);
        }
    }

    fn own_page(&self) -> Cow<'_, Draft> {
        self.practice
            .as_ref()
            .map_or(Cow::Borrowed(self.writer.page()), |it| it.own_page(&self.writer))
    }

    /// An input on trial must not outlast a reload.
    fn own_settings(&self) -> Settings {
        Settings { mode: self.trial.map_or(self.settings.mode, |it| it.0), ..self.settings }
    }

    pub fn is_saved(&self) -> bool {
        *self.own_page() == self.saved.0 && self.own_settings() == self.saved.1
    }

    /// Stores whatever has changed, or has been taken away by another tab.
    pub fn save(&mut self) {
        if *self.own_page() != self.saved.0 {
            self.saved.0 = self.own_page().into_owned();
            self.memory.save_page(&self.saved.0, self.settings.language);
        }
        self.memory.restore_page(&self.saved.0);
        let (old, new) = (self.saved.1, self.own_settings());
        if old != new {
            // What another tab has changed stays.
            self.memory.save_settings(self.memory.settings().merged(old, new));
            self.saved.1 = new;
        }
    }

    pub fn export(&mut self) -> String {
        self.save();
        self.memory.save_settings(self.settings);
        self.memory.export()
    }

    /// Adds a backup's learning to ours, and takes its settings and its open page.
    pub fn import(&mut self, name: &str, file: &str) {
        self.end_practice();
        self.save();
        let outcome = self.memory.import(file).map(|key| {
            self.saved.1 = self.settings;
            self.change(self.memory.settings());
            if let Some(key) = key.filter(|key| !self.memory.draft_keys().contains(key)) {
                self.reopen(&key);
            }
            self.trainer.start_again();
        });
        self.notice = Some(match outcome {
            Ok(()) => format!("Imported “{name}”."),
            Err(cause) => format!("“{name}” was not imported: {cause}."),
        });
    }

    /// Forgets the text, the learning and the settings.
    pub fn clear(&mut self) {
        self.forget();
        self.memory.clear();
    }

    /// The same for this tab alone, when another has cleared the memory.
    pub fn forget(&mut self) {
        self.end_practice();
        self.trainer.take_back_file(&mut self.memory);
        self.memory.save_page(&Draft::default(), self.settings.language);
        if std::mem::take(&mut self.settings).language != self.settings.language {
            self.trainer = Trainer::default();
        }
        self.renew_writer(Draft::default());
        (self.saved, self.page_before, self.trial) = Default::default();
        self.notice = Some("The text, the learning and the settings are cleared.".into());
    }
}
