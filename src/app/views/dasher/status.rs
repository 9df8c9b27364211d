//! What the controls around the picture say. It changes far less often than the picture.

use super::command::Command;
use super::dispatch::TRIAL_SECONDS;
use super::meter::WritingRate;
use super::session::Dasher;
use super::settings::{Mode, Settings};
use crate::compression::chunked::common_prefix;
use crate::compression::text::visible;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DasherStatus {
    pub settings: Settings,
    pub is_running: bool,
    pub has_text: bool,
    pub can_undo: bool,
    /// One line on what to do now.
    pub hint: String,
    pub pace: Option<WritingRate>,
    /// The percentage done, while a model is being trained.
    pub learned: Option<u32>,
    /// The file that is being learned.
    pub file_name: Option<String>,
    /// Whether there is a file to take back.
    pub has_file: bool,
    pub exercise: Option<PracticeProgress>,
    pub notice: Option<String>,
    pub trouble: Option<&'static str>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PracticeProgress {
    pub target: String,
    /// How many of its bytes have been written.
    pub matched: usize,
    pub is_shown: bool,
}

impl Dasher {
    pub fn status(&self) -> DasherStatus {
        let text = &self.writer.page().text;
        let exercise = self.practice.as_ref().map(|practice| {
            let same = common_prefix(text.as_bytes(), practice.target.as_bytes());
            let matched = (0..=same).rfind(|&it| practice.target.is_char_boundary(it)).unwrap_or(0);
            PracticeProgress {
                target: practice.target.clone(),
                matched,
                is_shown: self.is_showing(),
            }
        });
        let mut settings = self.settings;
        settings.speed = (settings.speed * 10.0).round() / 10.0;
        DasherStatus {
            settings,
            is_running: self.driver.is_running() || self.is_showing(),
            has_text: !text.is_empty(),
            can_undo: self.can_undo(),
            hint: self.hint(),
            pace: self.writer.meter.recent(),
            learned: self.learned(),
            file_name: self.trainer.file_name().map(String::from),
            has_file: self.trainer.has_file(),
            exercise,
            notice: self.notice.clone(),
            trouble: self.memory.trouble(),
        }
    }

    fn hint(&self) -> String {
        let is_mirrored = self.settings.language.is_right_to_left;
        let [ahead, behind] = if is_mirrored { ["left", "right"] } else { ["right", "left"] };
        let total = self.writer.meter.total();
        let stop = if self.driver.is_held() { "Lift to stop." } else { "Click to stop." };
        match (&self.practice, self.settings.mode) {
            _ if self.is_showing() => {
                "The pointer heads for the next letter. Each box that reaches the cross is written.".into()
            }
            _ if self.menu.commands.contains(&Command::OnlineVoice(true)) => "The browser’s only voice for this language sends your text to its maker’s server. May it?".into(),
_ if self.trial.is_some() => format!("Choose “Keep it” with the new input. Otherwise the old one comes back in {TRIAL_SECONDS} seconds."),
(_, Mode::TwoSwitches) if self.is_touched => format!("Tap {behind} of the cross to move the frame, and {ahead} of it to take what it holds."),
(_, Mode::Gaze) if self.menu.is_open() => "Look at a command until it has filled.".into(),
(_, Mode::TwoSwitches) if self.menu.is_open() => "Space moves the frame, and Enter takes what it holds.".into(),
            _ if self.menu.is_open() => "Point at a command. With a switch, press it when the frame holds the one you want.".into(),
            (Some(practice), _) if practice.is_done && total.characters > 0.0 && self.writer.page().text == practice.target => {
                format!("Well done: {:.0} words a minute.", total.words_a_minute())
            }
            (Some(practice), Mode::Steer) if !practice.is_done && self.driver.is_running() => {
                format!("Keep the pointer in the ring. {stop}")
            }
            (Some(practice), Mode::Steer) if !practice.is_done => {
                "Click or hold the picture to start, and keep the pointer in the ring.".into()
            }
            (_, Mode::Steer) if self.driver.is_running() => {
                format!("Point {ahead} of the cross to write, and {behind} of it to take back. {stop}")
            }
            (_, Mode::Steer) if self.settings.has_dwell => {
                "Rest the pointer on the cross to start or stop, and point at the letter you want.".into()
            }
            (_, Mode::Steer) => {
                "Click or hold the picture, then point at the letter you want. The bold ones can come next.".into()
            }
            (_, Mode::Gaze) if self.driver.is_running() => format!("Look at the letter you want, or {behind} of the circle to take back. Rest in the circle to stop."),
(_, Mode::Gaze) => "Rest your eyes in the circle to start. Then look at the letter you want.".into(),
(_, Mode::OneSwitch) if self.is_touched => "Tap to start, and again when the frame holds the letter you want.".into(),
(_, Mode::Click) => format!("Click level with the letter you want: further {ahead} zooms more. Click {behind} of the cross to take back."),
            (_, Mode::TwoSwitches) => "Space or a click moves the frame. Enter or a right click zooms in on it.".into(),
            (_, Mode::OneSwitch) => "Press Space or click to start, and again when the frame holds the letter you want.".into(),
        }
    }

    /// The picture in words.
    pub fn description(&mut self) -> String {
        let offered = self.menu.offered().filter(|_| self.menu.is_open());
        if let Some(command) = offered {
            return format!("Menu: {}.", command.title());
        }
        let named = |(character, share): (char, f64)| match character {
            ' ' => format!("space {:.0}%", share * 100.0),
            _ => format!("“{}” {:.0}%", visible(character), share * 100.0),
        };
        format!(
            "Likeliest next: {}.",
            Vec::from_iter(self.writer.likeliest(5).into_iter().map(named)).join(", ")
        )
    }
}
