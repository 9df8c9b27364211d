//! What the Overview view needs.

use crate::app::format::size::CodeSize;
use crate::app::format::table::Table;
use crate::app::runtime::{Needs, Predictions, Snapshot};
use crate::app::views::presenters::rows;
use crate::app::widgets::guesses::NextGuesses;
use crate::compression::method::{Family, Spec, Status};
use crate::compression::text::Text;

/// What the user asks for by opening the list of sizes.
pub const SIZES: &str = "sizes";

/// In the order of their bars.
const FAMILIES: [Family; 4] =
    [Family::SymbolCode, Family::Dictionary, Family::Guessing, Family::Arithmetic];

#[derive(Debug)]
pub struct OverviewData {
    /// A grammar has no predictions.
    pub arithmetic: Option<(Snapshot, Option<Predictions>)>,
    pub guessing: Option<NextGuesses>,
    pub dictionary: Option<(Snapshot, Table)>,
    /// In bits, as are the rest.
    pub plain_size: Option<usize>,
    pub text: Text,
    pub specs: [Spec; 5],
    pub sizes: [FamilySize; 4],
}

/// The size of the whole text under one family's method.
#[derive(Debug)]
pub struct FamilySize {
    pub family: Family,
    pub label: String,
    /// Or the word that stands in its place.
    pub bits: Result<CodeSize, &'static str>,
}

pub fn data(needs: &mut Needs) -> OverviewData {
    OverviewData {
        arithmetic: arithmetic(needs),
        guessing: needs.snapshot_of(Family::Guessing).and_then(|it| NextGuesses::at(needs, &it)),
        dictionary: needs
            .snapshot_of(Family::Dictionary)
            .and_then(|it| Some((it.clone(), rows(needs, &it)?.summary()))),
        plain_size: needs.text().map(|text| 8 * text.len()),
        text: needs.state.text.clone(),
        specs: needs.state.specs.clone(),
        sizes: FAMILIES.map(|family| size(needs, family)),
    }
}

fn arithmetic(needs: &mut Needs) -> Option<(Snapshot, Option<Predictions>)> {
    let snapshot = needs.snapshot_of(Family::Arithmetic)?;
    let predictions = if snapshot.has_model() { Some(needs.predictions(&snapshot)?) } else { None };
    Some((snapshot, predictions))
}

fn size(needs: &mut Needs, family: Family) -> FamilySize {
    let chosen = needs.state.spec(family);
    // Nothing else here has a symbol code, so it is fetched and run only for this list.
    let is_wanted =
        family != Family::SymbolCode || needs.state.asked_for.iter().any(|it| it == SIZES);
    let trace = is_wanted.then(|| needs.settled(chosen)).flatten();
    let bits = match &trace {
        Some(trace) if trace.status == Status::Done => Ok(CodeSize::of(trace)),
        Some(_) => Err("cannot"),
        None => Err("…"),
    };
    // A primer is an advantage, so it is owned up to.
    let spec = trace.as_ref().map_or(chosen, |trace| &trace.spec);
    let title = spec.method().title.trim_end_matches(" game");
    FamilySize {
        family,
        label: format!("{title}{}", if spec.is_primed() { ", primed" } else { "" }),
        bits,
    }
}
