//! The coloured band behind a group of boxes.

use crate::app::geometry::Extent;

/// The boxes of one group within one parent, taken together.
pub struct Band {
    pub parent: Option<usize>,
    pub extent: Extent,
    /// Its first and last characters.
    pub ends: [char; 2],
}
