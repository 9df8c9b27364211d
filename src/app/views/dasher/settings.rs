//! What the writer has chosen.

use std::ops::RangeInclusive;

use super::language::Language;
use crate::compression::method::Named;
use crate::compression::method::parameter::choices;

/// In bits a second.
pub const SPEEDS: RangeInclusive<f64> = 0.1..=8.0;

/// In milliseconds.
pub const LONGEST_DEBOUNCE: u32 = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Steer,
    Click,
    TwoSwitches,
    OneSwitch,
}

impl Mode {
    /// Each with its stored name and its title.
    pub const ALL: [(Self, &str, &str); 4] = [
        (Self::Steer, "steer", "Steering"),
        (Self::Click, "click", "Click to zoom"),
        (Self::TwoSwitches, "two-switches", "Two switches"),
        (Self::OneSwitch, "one-switch", "One switch"),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn uses_switches(self) -> bool {
        matches!(self, Self::TwoSwitches | Self::OneSwitch)
    }
}

choices! {
    pub enum DasherSetting { Language = "language", Input = "input", Speed = "speed", Automatic = "automatic", Dwell = "dwell", Gpt2 = "gpt2", Debounce = "debounce", Speak = "speak" }
}

choices! {
    /// What is said aloud as soon as it is written.
    pub enum Speaking { Never = "never", Words = "words", Sentences = "sentences" }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub language: Language,
    pub mode: Mode,
    pub speed: f64,
    pub has_automatic_speed: bool,
    /// Whether resting on the crosshair starts and stops.
    pub has_dwell: bool,
    pub has_gpt2: bool,
    /// Presses of one switch within so many milliseconds count once.
    pub debounce: u32,
    pub speaking: Speaking,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            language: Language::default(),
            mode: Mode::Steer,
            speed: 1.5,
            has_automatic_speed: false,
            has_dwell: false,
            has_gpt2: false,
            debounce: 80,
            speaking: Speaking::Never,
        }
    }
}

impl Settings {
    /// Changes one setting to a value as it is stored. What makes no sense is ignored.
    pub fn set(&mut self, setting: DasherSetting, value: &str) {
        match setting {
            DasherSetting::Language => {
                self.language = Language::tagged(value).unwrap_or(self.language)
            }
            DasherSetting::Input => {
                self.mode = Mode::ALL.iter().find(|it| it.1 == value).map_or(self.mode, |it| it.0);
            }
            DasherSetting::Speed => self.set_speed(value.parse().unwrap_or(self.speed)),
            DasherSetting::Automatic => self.has_automatic_speed = value == "true",
            DasherSetting::Dwell => self.has_dwell = value == "true",
            DasherSetting::Gpt2 => self.has_gpt2 = value == "true",
            DasherSetting::Debounce => {
                self.debounce = value.parse().unwrap_or(self.debounce).min(LONGEST_DEBOUNCE)
            }
            DasherSetting::Speak => self.speaking = Speaking::named(value).unwrap_or(self.speaking),
        }
    }

    /// It knows only English.
    pub fn wants_gpt2(self) -> bool {
        self.has_gpt2 && self.language == Language::default()
    }

    pub fn set_speed(&mut self, speed: f64) {
        if speed.is_finite() {
            self.speed = speed.clamp(*SPEEDS.start(), *SPEEDS.end());
        }
    }

    pub fn read(stored: &str) -> Self {
        let mut settings = Self::default();
        form_urlencoded::parse(stored.as_bytes())
            .filter_map(|(name, value)| Some((DasherSetting::named(&name)?, value)))
            .for_each(|(setting, value)| settings.set(setting, &value));
        settings
    }

    pub fn write(self) -> String {
        let Self {
            language,
            mode,
            speed,
            has_automatic_speed,
            has_dwell,
            has_gpt2,
            debounce,
            speaking,
        } = self;
        let speaking = speaking.name();
        let (language, mode) = (language.tag, mode.name());
        format!(
            "language={language}&input={mode}&speed={speed:.2}&automatic={has_automatic_speed}&dwell={has_dwell}\
             &gpt2={has_gpt2}&debounce={debounce}&speak={speaking}"
        )
    }
}
