//! One Dasher, whole: the view hands it inputs and the time, and draws what it reports.

use std::rc::Rc;

use super::characters::Characters;
use super::clock::Clock;
use super::command::Command;
use super::command_menu::CommandMenu;
use super::debounce::Debounce;
use super::draft::Draft;
use super::driver::Driver;
use super::input::Input;
use super::memory::SavedData;
use super::practice::Practice;
use super::settings::{DasherSetting, Settings, Speaking};
use super::speech::Narrator;
use super::trainer::Trainer;
use super::writer::Writer;
use crate::compression::model::gpt2::forecast::Forecaster;

pub struct Dasher {
    pub writer: Writer,
    pub(super) settings: Settings,
    pub(super) driver: Driver,
    pub(super) menu: CommandMenu,
    pub(super) practice: Option<Practice>,
    pub(super) trainer: Trainer,
    pub(super) memory: SavedData,
    clock: Clock,
    debounce: Debounce,
    narrator: Narrator,
    /// What is to be said aloud.
    pub utterances: Vec<String>,
    /// The commands that only the browser can carry out.
    pub commands: Vec<Command>,
    /// GPT-2, if it is in use.
    forecaster: Option<Rc<dyn Forecaster>>,
    /// What the memory was last given.
    saved: (Draft, Settings),
    /// What came of the last request.
    pub notice: Option<String>,
}

impl Dasher {
    /// It can be steered at once, and predicts well some time after `supply_primer`.
    pub fn open(mut memory: SavedData) -> Self {
        let (page, settings) = (memory.open_page(), memory.settings());
        Self {
            writer: Writer::new(Characters::of(settings.language), page.clone()),
            settings,
            driver: Driver::default(),
            menu: CommandMenu::default(),
            practice: None,
            trainer: Trainer::default(),
            memory,
            clock: Clock::default(),
            debounce: Debounce::default(),
            narrator: Narrator::default(),
            utterances: Vec::new(),
            commands: Vec::new(),
            forecaster: None,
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

    fn change(&mut self, settings: Settings) {
        let old = std::mem::replace(&mut self.settings, settings);
        if (old.language, old.mode) != (settings.language, settings.mode) {
            self.stop();
        }
        if old.language != settings.language {
            self.end_practice();
            if let Some(name) = self.trainer.file_name() {
                self.notice =
                    Some(format!("“{name}” was not learned, because the language changed."));
            }
            self.trainer.cancel_file(&mut self.memory);
            self.trainer = Trainer::default();
            self.renew_writer(self.writer.page().clone());
        }
    }

    /// Goes back to the language's own alphabet, and to a model that knows nothing.
    fn renew_writer(&mut self, page: Draft) {
        self.writer = Writer::new(Characters::of(self.settings.language), page);
        self.writer.use_gpt2(self.forecaster.clone(), false);
        self.narrator = Narrator::default();
        self.trainer.start_again();
    }

    /// With `None` it goes on without.
    pub fn use_gpt2(&mut self, forecaster: Option<Rc<dyn Forecaster>>) {
        if forecaster.is_some() != self.forecaster.is_some() {
            self.writer.use_gpt2(forecaster.clone(), self.is_writing());
            self.forecaster = forecaster;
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
        if self.debounce.counts(time, input, &self.settings) {
            self.clock.note(time, input);
        }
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
            if let Some(command) = self.menu.tick(&self.settings) {
                self.carry_out(command);
            }
            if !self.is_showing() && !self.menu.is_open() {
                self.driver.tick(&mut self.settings, &mut self.writer);
            }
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
        self.utterances.extend(self.narrator.follow(
            self.writer.page(),
            self.writer.leaps,
            speaking,
            now,
        ));
    }

    /// Whether the next frame may differ from this one.
    pub fn is_moving(&self) -> bool {
        let is_dwelling = self.driver.dwell(&self.settings).is_some();
        self.is_writing()
            || self.menu.is_moving(&self.settings)
            || self.clock.has_inputs()
            || is_dwelling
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
            self.notice = Some(format!("Learned “{name}”. The alphabet has {size} characters."));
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
        let known = self.writer.characters().listed().len();
        self.writer.edit(page);
        if self.writer.characters().listed().len() > known {
            self.trainer.start_again();
        }
    }

    pub fn undo(&mut self) {
        self.stop();
        self.writer.undo();
    }

    /// Starts a blank page. What the old one taught is kept.
    pub fn new_page(&mut self) {
        self.end_practice();
        if !self.writer.page().text.is_empty() {
            self.memory.finish_page(&self.writer.page().text, self.settings.language);
            self.writer.finish_page();
            self.saved.0 = Draft::default();
            if self.trainer.is_busy() {
                self.trainer.start_again();
            }
        }
    }

    /// Sets a sentence to write, or if `is_shown` to watch being written.
    pub fn practise(&mut self, target: &str, is_shown: bool) {
        self.end_practice();
        self.practice = Some(Practice::begin(target, is_shown, &mut self.writer));
    }

    pub fn end_practice(&mut self) {
        self.stop();
        if let Some(practice) = self.practice.take() {
            practice.end(&mut self.writer);
        }
    }

    fn own_page(&self) -> &Draft {
        self.practice.as_ref().map_or(self.writer.page(), Practice::own_page)
    }

    pub fn is_saved(&self) -> bool {
        *self.own_page() == self.saved.0 && self.settings == self.saved.1
    }

    /// Stores whatever has changed, or has been taken away by another tab.
    pub fn save(&mut self) {
        if *self.own_page() != self.saved.0 {
            self.saved.0 = self.own_page().clone();
            self.memory.save_page(&self.saved.0, self.settings.language);
        }
        self.memory.restore_page(&self.saved.0);
        if self.settings != self.saved.1 {
            self.memory.save_settings(self.settings);
            self.saved.1 = self.settings;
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
        let outcome = self.memory.import(file).map(|page| {
            self.change(self.memory.settings());
            if let Some(page) = page {
                self.writer.replace(page.clone());
                self.saved.0 = page;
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
        self.end_practice();
        self.trainer.take_back_file(&mut self.memory);
        self.change(Settings::default());
        self.memory.clear();
        self.renew_writer(Draft::default());
        self.saved = Default::default();
        self.notice = Some("The text, the learning and the settings are cleared.".into());
    }
}
