//! All that can happen to the state.

use std::rc::Rc;

use super::cursor::Cursor;
use super::files::{Document, Sample};
use super::view::View;
use crate::compression::method::{Family, Method, Parameter, ParameterType, Spec, Value};
use crate::compression::text::Text;

#[derive(Clone, Debug)]
pub enum Action {
    /// A link has been opened. What it names is then the user's.
    Load(String),
    /// Back, Forward or a reload has come to an address that was written with this `State::bookmark`.
    Return {
        link: String,
        bookmark: String,
    },
    /// Open the example that this link describes.
    Visit(String),
    /// An element's attributes, which are a link, have changed.
    Revise {
        old: String,
        new: String,
    },
    Show(&'static View),
    Edit {
        text: Text,
        cursor: Cursor,
    },
    /// Take the text and the cursor of another element in the same group, even if this one is locked.
    Follow {
        text: Text,
        cursor: Cursor,
        /// False if that element has only an example.
        is_given: bool,
    },
    /// Change the text from outside its box, where the box's own undo cannot reach. A picture may
    /// still show an older edit, so this does nothing unless the text is `over`.
    Write {
        over: Text,
        text: Text,
        cursor: Cursor,
    },
    Text(TextAction),
    Move(Cursor),
    /// Choose this method, with the parameters that it was last given.
    Switch(&'static Method),
    /// Choose a method with just these parameters.
    Choose(Spec),
    /// Choose the model that the guesser and the arithmetic coder share.
    Model(&'static Method),
    /// Change a parameter of this family's method.
    Adjust(Family, Parameter, Value),
    /// Give this family's method the convention of this name.
    Adopt(Family, String),
    /// Let the method already chosen in this family lead.
    Lead(Family),
    /// Change one of the view's settings.
    Set(Parameter, Value),
    /// Do all of these at once.
    All(Vec<Action>),
    /// Do this, and offer to undo it if that discards something that the user made.
    Discard(Box<Action>),
    /// Bring back what was last discarded in this view, or let it go.
    Undo,
    Forget,
    /// Damage a bit of this family's code, or mend it.
    Flip(Family, usize),
    /// Step through a .Z or .gz file.
    OpenCode(Rc<Document>),
    /// Give the decoder the text's own code again.
    RestoreCode,
    /// Add a line to the log on some subject.
    Log {
        subject: String,
        line: String,
    },
    /// Put these lines in place of the log on some subject.
    Note {
        subject: &'static str,
        lines: String,
    },
    /// Stop the measurements, or take them up again.
    Pause(bool),
    /// Measure the slow compressor of this name.
    Measure(String),
    /// Let GPT-2 spend so many seconds on the text.
    Allow(f64),
    /// Let the source of the own model run, though it came from somebody else.
    Trust,
    DismissNotes,
}

impl Action {
    pub fn set<T: ParameterType>(setting: Parameter<T>, value: T) -> Self {
        Self::Set(setting.untyped(), value.into_value())
    }

    pub fn adjust<T: ParameterType>(family: Family, parameter: Parameter<T>, value: T) -> Self {
        Self::Adjust(family, parameter.untyped(), value.into_value())
    }

    /// For a button that does what typing over something would, but unseen.
    pub fn undoable(self) -> Self {
        Self::Discard(Box::new(self))
    }
}

#[derive(Clone, Debug)]
pub enum TextAction {
    Open(Rc<Document>),
    OpenSample(&'static Sample),
    /// What a sample was waiting for has come.
    OpenAwaited,
    /// Take a text that was made elsewhere in the page.
    Receive(Text),
    /// Go to this byte of the whole file.
    Seek(usize),
    /// Bring back the text with this id.
    Recall(u32),
    /// Put the text away, which leaves the view its example.
    Close,
    /// Stop offering the recent texts, until another is replaced.
    HideRecent,
}
