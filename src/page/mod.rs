//! The page's logic: its state, its link, its sentences and what its pictures contain.
//! There are no browser types here, so all of it is tested natively.

pub mod dasher;
