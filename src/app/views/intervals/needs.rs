//! What the Intervals view needs.

use super::bars::{Bar, bars};
use super::descriptor::{IntervalsPanel, IntervalsPicture, PANEL, PICTURE, SEED};
use super::messages::Messages;
use super::registers;
use super::samples::{DrawSamples, ModelSample};
use super::steps::{Narrow, Narrowings};
use crate::app::runtime::{Needs, Predictions, Published, SharedModel, Snapshot};
use crate::app::state::settings::TYPED;
use crate::app::widgets::diagram::Drawable;
use crate::compression::error::Result;
use crate::compression::method::{ModelKind, Spec};
use crate::compression::model::bent_coin::BentCoin;
use crate::compression::text::Text;

#[derive(Debug)]
pub struct IntervalsData {
    pub figure: Option<(Snapshot, IntervalsFigure)>,
    pub beside: Option<(Snapshot, Beside)>,
    /// The model, if it is the bent coin's.
    pub coin: Option<BentCoin>,
    pub text: Text,
}

#[derive(Debug)]
pub enum IntervalsFigure {
    /// A grammar has no model of the next symbol.
    NoBoxes,
    Boxes(Predictions),
    Bars(Published<Vec<Bar>>),
    Registers(Drawable),
}

#[derive(Debug)]
pub enum Beside {
    Steps(Narrowings),
    /// With the bits of the tables that each begins with.
    Samples(Published<Vec<ModelSample>>, usize),
    Messages(Published<Result<Messages>>),
}

pub fn data(needs: &mut Needs) -> IntervalsData {
    let snapshot = needs.snapshot();
    IntervalsData {
        figure: snapshot.as_ref().and_then(|it| Some((it.clone(), figure(needs, it)?))),
        beside: snapshot.as_ref().and_then(|it| Some((it.clone(), beside(needs, it)?))),
        text: needs.state.text.clone(),
        coin: snapshot.and_then(|it| coin(needs, &it)),
    }
}

pub fn narrowings(needs: &mut Needs, snapshot: &Snapshot) -> Option<Published<Narrowings>> {
    let model = needs.model(snapshot)?;
    needs.job(Narrow(snapshot.clone(), model))
}

fn figure(needs: &mut Needs, snapshot: &Snapshot) -> Option<IntervalsFigure> {
    if let Some(precision) = snapshot.precision() {
        let (narrowings, prediction) =
            (narrowings(needs, snapshot)?, needs.prediction(snapshot, 0)?);
        return Some(IntervalsFigure::Registers(registers::picture(
            snapshot,
            &narrowings,
            &prediction,
            precision,
        )));
    }
    match needs.state.setting(PICTURE) {
        _ if !snapshot.has_model() => Some(IntervalsFigure::NoBoxes),
        IntervalsPicture::Boxes => needs.predictions(snapshot).map(IntervalsFigure::Boxes),
        IntervalsPicture::Bars => {
            let typed = needs.state.string(TYPED).to_owned();
            let input =
                (snapshot.clone(), needs.model(snapshot)?, narrowings(needs, snapshot)?, typed);
            needs.compute(input, bars).map(IntervalsFigure::Bars)
        }
    }
}

fn beside(needs: &mut Needs, snapshot: &Snapshot) -> Option<Beside> {
    Some(match needs.state.setting(PANEL) {
        IntervalsPanel::Steps if !snapshot.has_model() => Beside::Steps(Narrowings::default()),
        IntervalsPanel::Steps => Beside::Steps(Narrowings::clone(&*narrowings(needs, snapshot)?)),
        IntervalsPanel::Samples => {
            let sent = needs.encoded(needs.state.leading_spec())?;
            let job = DrawSamples(sent.spec.clone(), sent.tables(), needs.state.setting(SEED));
            Beside::Samples(needs.job(job)?, sent.table_bits())
        }
        IntervalsPanel::Messages => Beside::Messages(Messages::of(needs)?),
    })
}

pub fn has_coin(spec: &Spec) -> bool {
    spec.method().model == Some(ModelKind::BentCoin)
}

fn coin(needs: &mut Needs, snapshot: &Snapshot) -> Option<BentCoin> {
    has_coin(&snapshot.trace().spec).then_some(())?;
    let input = (needs.model(snapshot)?, snapshot.trace().symbols().prefix(snapshot.symbols()));
    let read = async |(model, string): (SharedModel, _)| {
        model.inspect(string, |probe| probe.model_as::<BentCoin>().cloned()).await
    };
    Option::clone(&*needs.compute(input, read)?)
}
