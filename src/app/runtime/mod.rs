//! Works out what a view needs, and publishes it as values that never change.
//!
//! A view asks through [`Needs`]. Each need is a [`Job`], which the [`Scheduler`] runs in slices.

pub mod coding;
pub mod follow;
pub mod image;
pub mod input;
pub mod jobs;
pub mod language_model;
pub mod measure;
pub mod needs;
pub mod own_model;
pub mod platform;
pub mod predictions;
pub mod scheduler;
pub mod shared_model;
pub mod snapshot;
pub mod update;

pub use jobs::{Job, Published};
pub use language_model::{Hindrance, WeightsStatus};
pub use needs::Needs;
pub use predictions::{Predictions, Query};
pub use scheduler::{Priority, Scheduler, Task};
pub use shared_model::SharedModel;
pub use snapshot::Snapshot;
pub use update::Runtime;
