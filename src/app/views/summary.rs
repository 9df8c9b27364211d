//! What stands around every view: the leading method at the cursor, its sentence, and any problem.

use super::presenters::presenter;
use crate::app::format::size::CodeSize;
use crate::app::format::words::{self, counted, sentence};
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::state::settings::TYPED;
use crate::app::state::{Cursor, Inputs, Shown};
use crate::app::widgets::sentence::decoded::DecodedText;
use crate::compression::method::{Family, Status, StepKind, Trace};
use crate::compression::on_demand::on_demand;
use crate::compression::text::Words;

#[derive(Debug, Default)]
pub struct Summary {
    pub snapshot: Option<Snapshot>,
    /// The guessing game at the same place, for a view that shows ranks.
    pub ranks: Option<Snapshot>,
    /// The encoder's trace, whichever side is being watched.
    pub sent: Option<Published<Trace>>,
    /// The trace whose size is given: that one, or the decoder's if it has some other code.
    pub measured: Option<Published<Trace>>,
    pub sentence: Option<String>,
    /// What a changed code turns into.
    pub decoded: Option<Published<DecodedText>>,
    /// What is wrong with a typed number or typed digits.
    pub mistake: Option<String>,
    pub problem: Option<String>,
    /// Whether the cursor is at a step, and not with the caret.
    pub is_stepping: bool,
    pub has_own_table: bool,
}

impl Summary {
    pub fn of(needs: &mut Needs) -> Self {
        let state = needs.state;
        let has_steps = state.inputs() == Inputs::Steps;
        // A link gives the caret as a step, and a file's window gives a step as a byte.
        let converts_cursor = match state.cursor {
            Cursor::End => false,
            Cursor::Offset(_) => true,
            Cursor::Step(_) => state.inputs() == Inputs::Text && state.windowed_file().is_some(),
        };
        let has_method = (state.view.uses_method)(state.leading_spec().method());
        let snapshot =
            (has_steps || converts_cursor && has_method).then(|| needs.snapshot()).flatten();
        if !has_steps {
            return Self { snapshot, ..Self::default() };
        }
        let sent = needs.encoded(state.leading_spec());
        let presenter = presenter(needs, state.leading_spec().method());
        let sentence = snapshot.as_ref().and_then(|snapshot| presenter?.explain(needs, snapshot));
        let decoded = snapshot.as_ref().and_then(|snapshot| decoded_text(needs, snapshot));
        let unread = needs.input(state.leading_spec()).and_then(|input| input.problem());
        let problem = unread.or_else(|| problem(needs, sent.as_ref()?));
        let ranks = state.view.shows_ranks.then(|| needs.snapshot_of(Family::Guessing)).flatten();
        // Tokens have a box of their own, which points at a mistake.
        let typed = Some(state.string(TYPED))
            .filter(|it| !it.is_empty() && state.lead != Family::Dictionary);
        let mistake = typed
            .and_then(|it| needs.assembled(it)?.mistake.clone())
            .map(|it| words::sentence(&it.reason));
        let (is_stepping, has_own_table) = (state.cursor.step().is_some(), state.has_own_table());
        let measured = match state.damage.is_another_code() {
            true => snapshot.as_ref().map(|it| it.trace().clone()),
            false => sent.clone(),
        };
        Self {
            snapshot,
            ranks,
            sent,
            measured,
            sentence,
            decoded,
            mistake,
            problem,
            is_stepping,
            has_own_table,
        }
    }

    /// The bits of the whole text, and of its code, once that is made. The first is left out where
    /// part of the text is, or the loss would pass for compression.
    pub fn sizes(&self) -> Option<(Option<usize>, CodeSize)> {
        let sent = self.measured.as_ref().filter(|sent| sent.status == Status::Done)?;
        // How long its name is says nothing about a symbol.
        let plain = match sent.alphabet().words() {
            Some(Words::Names(_)) => sent.symbols().len() * sent.alphabet().width() as usize,
            _ if sent.spec.method().steps == StepKind::Blocks => sent.symbols().len(),
            _ => 8 * sent.reading.text().len(),
        };
        Some(((!sent.reading.has_skipped()).then_some(plain), CodeSize::of(sent)))
    }

    /// The cursor as a link records it.
    pub fn step(&self, state: &Shown) -> Option<usize> {
        match state.cursor {
            Cursor::End => None,
            Cursor::Step(step) => Some(step),
            Cursor::Offset(_) => self.snapshot.as_ref().map(|snapshot| snapshot.steps),
        }
    }
}

fn decoded_text(needs: &mut Needs, snapshot: &Snapshot) -> Option<Published<DecodedText>> {
    let damage = &needs.state.damage;
    (!damage.is_none() && snapshot.trace().is_settled()).then_some(())?;
    let sent = if damage.is_another_code() {
        None
    } else {
        Some(needs.settled(needs.state.leading_spec())?)
    };
    type Compare = fn(
        &mut Needs,
        Option<Published<Trace>>,
        Published<Trace>,
    ) -> Option<Published<DecodedText>>;
    let download = async || {
        on_demand!(decoding, Compare, |needs, sent, found| needs
            .compute((sent, found), DecodedText::of))
        .await
    };
    needs.fetched(download)?(needs, sent, snapshot.trace().clone())
}

fn problem(needs: &Needs, sent: &Trace) -> Option<String> {
    let (state, spec) = (needs.state, needs.state.leading_spec());
    match (&sent.status, sent.reading.altered()) {
        (Status::Failed(_), _) if (state.view.shows_failure)(&state.settings, spec.method()) => {
            None
        }
        (Status::Failed(error), _) => Some(sentence(&error.to_string())),
        _ if sent.reading.unknown_word().is_some() => sent
            .reading
            .unknown_word()
            .map(|cause| sentence(&format!("{cause}, so it is left out"))),
        (_, altered @ 1..) => Some(format!(
            "The alphabet lacks {} of this text: each is changed to its nearest symbol, or left out.",
            counted(altered, "character")
        )),
        _ if sent.is_abridged() => Some(format!(
            "Only the first {} of this text are shown. Its size counts all of it.",
            counted(sent.steps.len(), "step")
        )),
        _ => None,
    }
}
