//! What the writer has chosen.

use std::ops::RangeInclusive;

use super::language::Language;
use crate::compression::method::Named;
use crate::compression::method::parameter::choices;

/// In bits a second.
pub const SPEEDS: RangeInclusive<f64> = 0.1..=8.0;

/// The least font size that can be chosen, in pixels, and the greatest.
pub const LETTER_SIZES: [u32; 2] = [16, 32];

/// In milliseconds.
pub const LONGEST_DEBOUNCE: u32 = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Steer,
    Click,
    TwoSwitches,
    OneSwitch,
    Gaze,
}

impl Mode {
    /// Each with its stored name and its title.
    pub const ALL: [(Self, &str, &str); 5] = [
        (Self::Steer, "steer", "Steering"),
        (Self::Click, "click", "Click to zoom"),
        (Self::TwoSwitches, "two-switches", "Two switches"),
        (Self::OneSwitch, "one-switch", "One switch"),
        (Self::Gaze, "gaze", "Gaze"),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn steers(self) -> bool {
        matches!(self, Self::Steer | Self::Gaze)
    }

    pub fn has_speed(self) -> bool {
        self.steers() || self == Self::OneSwitch
    }

    pub fn uses_switches(self) -> bool {
        matches!(self, Self::TwoSwitches | Self::OneSwitch)
    }
}

choices! {
    pub enum DasherSetting { Language = "language", Input = "input", Speed = "speed", Automatic = "automatic", Dwell = "dwell", Gpt2 = "gpt2", Debounce = "debounce", Speak = "speak", Letters = "letters", Contrast = "contrast" }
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
    /// The least font size in the picture.
    pub letters: u32,
    pub has_high_contrast: bool,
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
            letters: LETTER_SIZES[0],
            has_high_contrast: false,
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
            DasherSetting::Letters => {
                self.letters =
                    value.parse().unwrap_or(self.letters).clamp(LETTER_SIZES[0], LETTER_SIZES[1])
            }
            DasherSetting::Contrast => self.has_high_contrast = value == "true",
        }
    }

    /// It knows only English. A link may ask for it too, which is not saved.
    pub fn wants_gpt2(self, is_linked: bool) -> bool {
        (self.has_gpt2 || is_linked) && self.language == Language::default()
    }

    /// Whether resting on the crosshair or on a button works it.
    pub fn dwells(self) -> bool {
        self.has_dwell || self.mode == Mode::Gaze
    }

    /// These, with whatever has changed from `old` to `new`.
    pub fn merged(mut self, old: Self, new: Self) -> Self {
        let [old, new] = [old, new].map(Self::write);
        old.split('&')
            .zip(new.split('&'))
            .filter(|(old, new)| old != new)
            .for_each(|(_, new)| self.take(new));
        self
    }

    pub fn set_speed(&mut self, speed: f64) {
        if speed.is_finite() {
            self.speed = speed.clamp(*SPEEDS.start(), *SPEEDS.end());
        }
    }

    pub fn read(stored: &str) -> Self {
        let mut settings = Self::default();
        settings.take(stored);
        settings
    }

    fn take(&mut self, stored: &str) {
        form_urlencoded::parse(stored.as_bytes())
            .filter_map(|(name, value)| Some((DasherSetting::named(&name)?, value)))
            .for_each(|(setting, value)| self.set(setting, &value));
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
            letters,
            has_high_contrast,
        } = self;
        let speaking = speaking.name();
        let (language, mode) = (language.tag, mode.name());
        format!(
            "language={language}&input={mode}&speed={speed:.2}&automatic={has_automatic_speed}&dwell={has_dwell}\
             &gpt2={has_gpt2}&debounce={debounce}&speak={speaking}&letters={letters}&contrast={has_high_contrast}"
        )
    }
}
