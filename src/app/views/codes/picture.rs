//! The picture of a symbol code, as its presenter gives it.

use super::code_table::CodeTable;
use super::pictures::growing_tree::GrowingTree;
use super::tree::PrefixTree;
use super::typical::TypicalCode;
use crate::app::runtime::Published;
use crate::app::widgets::diagram::Drawable;

#[derive(Debug)]
pub enum CodePicture {
    /// The caption says why.
    Nothing,
    Tree(CodeDrawing),
    Drawn(Drawable),
    BeforeAndAfter(Published<GrowingTree>),
    /// With how many of the text's blocks fail.
    Blocks(Published<TypicalCode>, usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct CodeDrawing {
    pub table: Published<CodeTable>,
    pub tree: Published<PrefixTree>,
    /// How many merges or expansions have been made, while the tree is being built.
    pub made: Option<usize>,
    /// How many there are in all, if the building can be watched.
    pub stages: usize,
}
