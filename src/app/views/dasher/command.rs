//! What the menu in the picture can do.

use super::settings::Mode;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    /// Opens the menu.
    Menu,
    Speak,
    Copy,
    New,
    Undo,
    /// Reopens the page before this one.
    Earlier,
    Slower,
    Faster,
    /// Lists the other inputs.
    Inputs,
    Try(Mode),
    KeepInput,
    /// Whether a voice may be used that sends the text away.
    OnlineVoice(bool),
    Close,
}

impl Command {
    /// What the menu opens on.
    pub fn listed(mode: Mode, has_online_voice: bool) -> Vec<Self> {
        let mut all = vec![Self::Speak, Self::Copy, Self::New, Self::Undo, Self::Earlier];
        all.extend([Self::Slower, Self::Faster].into_iter().filter(|_| mode.has_speed()));
        all.extend(has_online_voice.then_some(Self::OnlineVoice(false)));
        all.extend([Self::Inputs, Self::Close]);
        all
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Menu => "Menu",
            Self::Speak => "Speak",
            Self::Copy => "Copy",
            Self::New => "New",
            Self::Undo => "Undo",
            Self::Earlier => "Earlier page",
            Self::Slower => "Slower",
            Self::Faster => "Faster",
            Self::Inputs => "Input…",
            Self::Try(mode) => Mode::ALL[mode as usize].2,
            Self::KeepInput => "Keep it",
            Self::OnlineVoice(true) => "Send and speak",
            Self::OnlineVoice(false) => "Send no text",
            Self::Close => "Close",
        }
    }

    /// The menu stays open after those that may be wanted again at once.
    pub fn repeats(self) -> bool {
        matches!(self, Self::Undo | Self::Earlier | Self::Slower | Self::Faster)
    }
}
