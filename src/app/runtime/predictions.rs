//! How a moving picture asks a model: it takes the answers that have come, and requests the rest.

use std::rc::Rc;

use by_address::ByAddress;

use super::scheduler::{Priority, Scheduler, Task};
use super::shared_model::SharedModel;
use crate::compression::chunked::Chunked;
use crate::compression::model::Prediction;
use crate::compression::model::Share;
use crate::compression::text::Symbol;

#[derive(Clone)]
pub enum Query {
    Prediction(Chunked<Symbol>),
    Shares(Chunked<Symbol>),
}

/// The answers of one edit's model.
#[derive(Clone, PartialEq)]
pub struct Predictions {
    pub(super) model: SharedModel,
    pub(super) scheduler: ByAddress<Rc<Scheduler>>,
}

impl std::fmt::Debug for Predictions {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("Predictions")
    }
}

impl Predictions {
    /// As [`SharedModel::prediction`], if the answer has come.
    pub fn after(&self, string: &Chunked<Symbol>) -> Option<Rc<Prediction>> {
        self.model.known_prediction(string)
    }

    /// As [`SharedModel::shares`], if the answer has come.
    pub fn shares(&self, string: &Chunked<Symbol>) -> Option<Rc<[Share]>> {
        self.model.known_shares(string)
    }

    /// Has the answers worked out, in this order.
    pub fn request(&self, queries: Vec<Query>) -> Task {
        let model = self.model.clone();
        let work = async move {
            for query in queries {
                match query {
                    Query::Prediction(string) => _ = model.prediction(&string).await,
                    Query::Shares(string) => _ = model.shares(&string).await,
                }
            }
        };
        self.scheduler.spawn(Priority::Frame, Box::pin(work))
    }
}
