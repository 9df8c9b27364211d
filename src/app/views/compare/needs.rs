//! What the Compare view needs.

use super::comparison::{Comparison, SortKey};
use super::descriptor::{AGAINST, ALL};
use crate::app::format::words::rate;
use crate::app::runtime::measure::job::Measured;
use crate::app::runtime::measure::traits::TextTraits;
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::state::Cursor;
use crate::app::state::files::Sample;
use crate::app::state::settings::RATE;
use crate::compression::method::common::Primer;
use crate::compression::method::{Method, Spec, Status, Trace};
use crate::compression::text::numbers::{Number, number, plain};

/// More bytes than the lines of costs can show.
const AHEAD: usize = 200;

/// About how many times a chosen method goes through the text: for its costs, its row and its curve.
const CODINGS: usize = 4;

#[derive(Debug)]
pub struct CompareData {
    pub comparison: Option<(Published<Comparison>, Published<Measured>)>,
    /// The chosen method, and the one that it is held against.
    pub sides: Option<[CostSide; 2]>,
    pub sample: Option<&'static Sample>,
    /// The entropy of the text's source, if that is known.
    pub source_rate: Option<f64>,
    pub is_empty: bool,
    /// The byte of the text that the caret is at, unless that is the end.
    pub caret: Option<usize>,
}

#[derive(Debug)]
pub struct CostSide {
    pub method: &'static Method,
    pub trace: Option<Published<Trace>>,
    /// Or why there are no costs to show.
    pub snapshot: Result<Option<Snapshot>, crate::Error>,
}

pub fn data(needs: &mut Needs) -> CompareData {
    let (sample, is_empty) = (needs.state.sample, needs.text().is_some_and(|it| it.is_empty()));
    let caret = if let Cursor::Offset(offset) = needs.state.cursor { Some(offset) } else { None };
    let given = number(&plain(needs.state.string(RATE))).map(Number::value);
    let source_rate = given.or_else(|| Some(sample?.entropy_rate?()));
    let blank = CompareData { comparison: None, sides: None, sample, source_rate, is_empty, caret };
    let Some(traits) =
        needs.has_primer(Primer::English).and_then(|has_primer| TextTraits::of(needs, has_primer))
    else {
        return blank;
    };
    let (leading, text) = (needs.state.leading_spec(), needs.state.whole());
    let against = Spec::new(needs.state.string(AGAINST)).and_then(|spec| match spec.method() {
        method if method.takes_images() => {
            Err(crate::Error::Spec(format!("{} is for images", method.title)))
        }
        _ => Ok(spec),
    });
    let (start, work) = (&needs.state.text, text.length().saturating_mul(CODINGS));
    let [Some(first), Some(second)] = [leading, against.as_ref().unwrap_or(leading)].map(|spec| {
        needs.affordable(
            spec,
            start,
            if spec.model_method().runs_program() { text.length() } else { work },
        )
    }) else {
        return blank;
    };
    let (chosen, has_gpt2) = ([first, second], needs.hindrance_to(start, work).is_none());
    let mut sides = chosen.each_ref().map(|spec| side(needs, &traits.suit(spec)));
    if let Err(error) = against {
        sides[1].snapshot = Err(error);
    }
    let plan = async |(length, traits, chosen, has_gpt2): (usize, TextTraits, [Spec; 2], bool)| {
        Comparison::new(length, traits, chosen.each_ref(), has_gpt2)
    };
    let comparison =
        needs.compute((text.length(), traits, chosen, has_gpt2), plan).and_then(|comparison| {
            let trials = match needs.state.figure {
                _ if text.length() == 0 => Vec::new(),
                Some(_) if !needs.state.setting(ALL) => comparison.few_trials(),
                _ => comparison.trials(),
            };
            Some((comparison, Measured::of(needs, text, trials)?))
        });
    if let Some((plan, measured)) = comparison.as_ref().filter(|it| it.1.progress >= 1.0) {
        let rows = plan.rows(&measured.results, SortKey::Size, false);
        if let Some((row, best)) = rows.iter().find_map(|it| Some((it, it.measurement?))) {
            needs.tell("best", &row.compressor.title());
            needs.tell("best-rate", &rate(best.rate()));
            needs.tell("entropy", &rate(best.per_character(best.entropy)));
        }
    }
    CompareData { comparison, sides: Some(sides), ..blank }
}

/// Both show the same characters, all coded, wherever their own steps end.
fn side(needs: &mut Needs, spec: &Spec) -> CostSide {
    let cursor = match needs.state.cursor {
        Cursor::Offset(offset) => Cursor::Offset(offset + AHEAD),
        Cursor::End | Cursor::Step(_) => Cursor::End,
    };
    let trace = needs.encoded(spec);
    let snapshot = match trace.as_ref().map(|trace| &trace.status) {
        Some(Status::Failed(error)) => Err(error.clone()),
        _ => Ok(trace.clone().and_then(|trace| Snapshot::new(trace, cursor, false))),
    };
    CostSide { method: spec.method(), trace, snapshot }
}
