//! The identical twin. It guesses as the model would, and each rank tells it when to stop.

use std::rc::Rc;

use by_address::ByAddress;

use super::turn::Turn;
use crate::app::runtime::{Job, Published, SharedModel};
use crate::compression::chunked::Chunked;
use crate::compression::codec::{Event, Step};
use crate::compression::method::{Spec, Status, Trace};
use crate::compression::model::Prediction;
use crate::compression::pause::report;
use crate::compression::text::Reading;

#[derive(Debug)]
pub struct Twin {
    /// The text so far, a step for each turn. It has no bits.
    pub trace: Published<Trace>,
    pub turns: Chunked<Turn>,
    /// What it expects next.
    pub prediction: Rc<Prediction>,
}

/// The job that feeds it ranks, up to the end or to one that names no guess.
#[derive(Clone, PartialEq)]
pub struct FeedTwin {
    pub spec: Spec,
    pub model: SharedModel,
    pub ranks: Vec<u32>,
}

impl Job for FeedTwin {
    type Output = Twin;
    /// The turns that a model has taken.
    type Cache = (Option<SharedModel>, Chunked<Turn>);

    async fn run(self, (last_model, turns): &mut Self::Cache, _: &dyn Fn(Twin)) -> Twin {
        let Self { spec, model, ranks } = self;
        let is_same_model = last_model.replace(model.clone()).as_ref() == Some(&model);
        let kept = turns
            .iter()
            .zip(&ranks)
            .take_while(|(turn, rank)| is_same_model && turn.rank == **rank)
            .count();
        turns.truncate(kept);
        let (effort, mut trace) = (spec.model_method().effort(), Trace::new(spec));
        (trace.reading, trace.status) = (Reading::new(model.alphabet().clone()), Status::Done);
        for (at, &rank) in ranks.iter().enumerate() {
            if at == turns.len() {
                let prediction = model.prediction(trace.symbols()).await;
                let Some(turn) = Turn::of(&prediction, model.alphabet().size(), rank) else {
                    break;
                };
                turns.push(turn);
                report("Guessing", (at - kept) * effort, (ranks.len() - kept) * effort);
            }
            trace.reading.extend(&[turns[at].right]);
            trace.steps.push(Step {
                symbols: at..at + 1,
                bits: 0..0,
                event: Event::Guessed { rank },
            });
        }
        let prediction = model.prediction(trace.symbols()).await;
        Twin { trace: ByAddress(Rc::new(trace)), turns: turns.clone(), prediction }
    }
}
