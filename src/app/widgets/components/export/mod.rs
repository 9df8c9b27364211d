//! Saving a panel's tables and figures, or the trace.

pub mod figure;
pub mod menu;
pub mod offer;
pub mod offers;
pub mod sources;
pub mod table;
