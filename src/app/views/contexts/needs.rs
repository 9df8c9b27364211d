//! What the Contexts view needs.

use std::rc::Rc;

use super::curves::{Curves, Learn};
use super::descriptor::{ContextsPanel, FIND, ModelPicture, PANEL};
use super::escapes::{OrderStep, order_steps};
use super::image::{self, needs::ImageData};
use super::machine::{MachineStep, machine_step};
use super::mixing::{MixedQuestion, questions};
use super::model_step::{ModelStep, searched};
use super::own::{self, OwnData};
use super::slots::{SlotList, listing};
use super::tables::{OrderTable, tables};
use super::trie::{ContextTrie, trie};
use crate::app::format::words::sentence;
use crate::app::runtime::{Needs, Published, SharedModel, Snapshot};
use crate::compression::error::Result;
use crate::compression::method::Status;
use crate::compression::model::Probe;
use crate::compression::model::gpt2::Gpt2;
use crate::compression::model::gpt2::explanation::ByteExplanation;
use crate::compression::on_demand::on_demand;
use crate::compression::text::Symbol;

#[derive(Debug, Default)]
pub struct ContextsData {
    /// In place of all the rest.
    pub image: Option<Rc<ImageData>>,
    /// That of the method which runs, and that may be a stand-in.
    pub picture: Option<ModelPicture>,
    pub own: Option<Rc<OwnData>>,
    pub snapshot: Option<Snapshot>,
    pub inside: Option<Published<Option<(ModelStep, ModelInside)>>>,
    pub curves: Option<Published<Result<Curves>>>,
    /// What is wrong with the machine, the grammar or the text.
    pub failure: Option<String>,
}

#[derive(Debug)]
pub enum ModelInside {
    Escapes(Vec<OrderStep>, Vec<OrderTable>),
    Mixing(Vec<MixedQuestion>),
    Slots(SlotList),
    Trie(ContextTrie),
    Machine(MachineStep),
    Readings(ByteExplanation),
}

pub fn data(needs: &mut Needs) -> ContextsData {
    if needs.state.shows_image() {
        return ContextsData {
            image: Some(Rc::new(image::needs::data(needs))),
            ..ContextsData::default()
        };
    }
    let (snapshot, panel) = (needs.snapshot(), needs.state.setting(PANEL));
    let at = |wanted| snapshot.as_ref().filter(|_| panel == wanted);
    if needs.state.leading_spec().method().runs_program() && panel == ContextsPanel::Model {
        let gather =
            needs.fetched(async || on_demand!(editor, fn(&mut Needs) -> OwnData, own::data).await);
        let own = gather.map(|gather| Rc::new(gather(needs)));
        return ContextsData {
            picture: Some(ModelPicture::Source),
            own,
            ..ContextsData::default()
        };
    }
    let inside = at(ContextsPanel::Model).and_then(|it| inside(needs, it));
    // A decoder has its whole text only once it is done.
    let read = at(ContextsPanel::Learning).filter(|it| !it.is_decoding || it.trace().is_settled());
    let curves = read.map(Snapshot::trace).and_then(|trace| {
        needs.job(Learn { alphabet: trace.alphabet().clone(), text: trace.symbols().clone() })
    });
    let failure = needs.settled(needs.state.leading_spec()).and_then(|sent| match &sent.status {
        Status::Failed(error) => Some(sentence(&error.to_string())),
        _ => None,
    });
    let chosen = needs.state.leading_spec();
    let picture = ModelPicture::of(needs.runnable(chosen).as_ref().unwrap_or(chosen).method());
    ContextsData { image: None, own: None, picture, snapshot, inside, curves, failure }
}

fn inside(
    needs: &mut Needs,
    snapshot: &Snapshot,
) -> Option<Published<Option<(ModelStep, ModelInside)>>> {
    let picture =
        ModelPicture::of(snapshot.trace().spec.method()).filter(|_| snapshot.has_model())?;
    let search = searched(snapshot.trace().alphabet(), needs.state.string(FIND));
    let input = (needs.model(snapshot)?, ModelStep::at(snapshot), picture, search);
    needs.compute(input, look_inside)
}

async fn look_inside(
    (model, step, picture, search): (SharedModel, ModelStep, ModelPicture, Vec<Symbol>),
) -> Option<(ModelStep, ModelInside)> {
    let read = |probe: &mut Probe| match picture {
        ModelPicture::Escapes => {
            Some(ModelInside::Escapes(order_steps(&step, probe)?, tables(&step, probe, &search)?))
        }
        ModelPicture::Mixing => questions(&step, probe).map(ModelInside::Mixing),
        ModelPicture::Slots(_) => listing(&step, probe, &search).map(ModelInside::Slots),
        ModelPicture::Trie => trie(&step, probe, &search).map(ModelInside::Trie),
        ModelPicture::Machine => machine_step(&step, probe).map(ModelInside::Machine),
        // The steps themselves are the tree, and the readings have to be waited for.
        ModelPicture::ParseTree | ModelPicture::Readings | ModelPicture::Source => None,
    };
    let before = step.snapshot.trace().symbols().prefix(step.covered.start);
    let inside = if picture == ModelPicture::Readings {
        let ask = |probe: &mut Probe| Some(probe.model_as::<Gpt2>()?.explain(step.symbol));
        ModelInside::Readings(model.inspect(before, ask).await?.await)
    } else {
        model.inspect(before, read).await?
    };
    Some((step, inside))
}
