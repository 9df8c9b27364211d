//! What the Dasher view needs.

use crate::app::runtime::Needs;

/// Nothing: it has a text and a model of its own, which its controller gives to the scheduler.
pub fn data(_: &mut Needs) {}
