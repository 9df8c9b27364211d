//! Hands each input to the menu or to the driver, and carries out what the menu chooses.

use super::clock::TICK_SECONDS;
use super::command::Command;
use super::gaze::searching;
use super::input::Input;
use super::session::Dasher;
use super::settings::Mode;

/// What Faster multiplies the speed by.
const SPEED_STEP: f64 = 1.25;

/// An input that is chosen in the menu must be kept, by that very input, within so many seconds.
pub const TRIAL_SECONDS: f64 = 20.0;

impl Dasher {
    /// Lets one tick pass.
    pub(super) fn tick(&mut self) {
        if let Some((old, seconds)) = &mut self.trial {
            *seconds += TICK_SECONDS;
            if *seconds > TRIAL_SECONDS || !self.menu.is_open() {
                (self.settings.mode, self.trial) = (*old, None);
                self.stop();
                self.notice = Some("The input is as it was.".into());
            }
        }
        if self.settings.mode == Mode::Gaze && self.gaze.is_present() {
            self.follow_gaze();
            if self.gaze.is_blinking() {
                return;
            }
        }
        if let Some(command) = self.menu.tick(&self.settings) {
            self.carry_out(command);
        }
        if !self.is_showing() && !self.menu.is_open() {
            self.driver.tick(&mut self.settings, &mut self.writer);
        }
    }

    fn follow_gaze(&mut self) {
        let (pixel, screen) = (self.gaze.tick(), self.gaze.screen);
        self.take(Input::Hover(pixel.and_then(|it| self.command_at(screen, it))));
        let Some(pixel) = pixel else { return self.take(Input::Leave) };
        let at = screen.pointer_at(pixel);
        self.take(Input::Point {
            at: searching(at),
            is_on_crosshair: screen.is_on_crosshair(pixel, true),
        });
        if self.driver.is_running() && !self.gaze.is_blinking() {
            self.gaze.learn_drift(at);
        }
    }

    pub(super) fn take(&mut self, input: Input) {
        if let Input::Look(pixel, screen) = input {
            return self.gaze.report(pixel, screen);
        }
        let mode = self.settings.mode;
        let input = self.driver.as_switch(input, mode);
        let is_idle =
            matches!(input, Input::Point { .. } | Input::Hover(_) | Input::Leave | Input::Lift);
        // A key that is let go must not wipe out the news of its own press.
        self.notice.take_if(|_| !is_idle && input != Input::Arrows { forward: 0, down: 0 });
        let is_on_menu = self.menu.offered() == Some(Command::Menu) && !self.driver.is_running();
        let command = match input {
            Input::Hover(button) => return self.menu.hover(button),
            _ if is_idle => return self.driver.take(input, mode, &mut self.writer),
            _ if self.is_showing() => return self.end_practice(),
            _ if self.menu.is_open() => self.menu.take(input, mode),
            Input::Click | Input::Touch | Input::FirstSwitch | Input::SecondSwitch
                if is_on_menu =>
            {
                Some(Command::Menu)
            }
            _ => {
                self.driver.take(input, mode, &mut self.writer);
                self.driver.wants_menu.then_some(Command::Menu)
            }
        };
        command.into_iter().for_each(|command| self.carry_out(command));
    }

    pub(super) fn carry_out(&mut self, command: Command) {
        self.driver.stop();
        match command {
            Command::Menu => self.offer(Command::listed(self.settings.mode, self.consent.is_given)),
            Command::Speak | Command::Copy if self.writer.page().text.is_empty() => {
                self.notice = Some("Nothing has been written yet.".into());
            }
            Command::Speak | Command::Copy => self.commands.push(command),
            Command::New if self.practice.is_some() => self.end_practice(),
            Command::New => self.new_page(),
            Command::Undo => self.step_back(),
            Command::Earlier => self.reopen_earlier(),
            Command::Slower | Command::Faster => {
                let factor = if command == Command::Faster { SPEED_STEP } else { 1.0 / SPEED_STEP };
                self.settings.set_speed(self.settings.speed * factor);
                self.notice =
                    Some(format!("The speed is {:.1} bits a second.", self.settings.speed));
            }
            Command::Inputs => {
                let others = Mode::ALL.iter().map(|it| it.0).filter(|&it| it != self.settings.mode);
                self.offer(others.map(Command::Try).chain([Command::Close]).collect());
            }
            Command::Try(mode) => {
                self.trial = Some((std::mem::replace(&mut self.settings.mode, mode), 0.0));
                self.offer(vec![Command::KeepInput, Command::Close]);
            }
            Command::KeepInput => self.trial = None,
            Command::OnlineVoice(is_given) => {
                self.consent.is_given = is_given;
                self.utterances.extend(self.consent.awaited_for.take().filter(|_| is_given));
            }
            Command::Close => {}
        }
    }

    fn offer(&mut self, commands: Vec<Command>) {
        self.menu.open(commands, self.settings.mode, self.driver.has_pointer());
    }

    /// Whether a voice that sends text away may say this. If not it asks, but only once for what is said unbidden.
    pub fn may_send(&mut self, text: &str, is_bidden: bool) -> bool {
        if !self.consent.is_given
            && (!std::mem::replace(&mut self.consent.was_asked, true) || is_bidden)
        {
            self.consent.awaited_for = Some(text.into());
            self.driver.stop();
            self.offer(vec![Command::OnlineVoice(false), Command::OnlineVoice(true)]);
        }
        self.consent.is_given
    }
}
