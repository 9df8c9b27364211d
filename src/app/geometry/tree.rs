//! The tree whose boxes are laid out.

use std::rc::Rc;

use crate::compression::chunked::Chunked;
use crate::compression::model::Prediction;
use crate::compression::text::Symbol;

/// A tree of boxes, with a cursor at one of them.
pub trait Tree {
    /// The symbols that lead to the current box.
    fn path(&self) -> &Chunked<Symbol>;
    fn push(&mut self, symbol: Symbol);
    fn pop(&mut self) -> Option<Symbol>;
    /// How the current box is split.
    fn children(&mut self) -> Rc<Prediction>;

    /// The same, for a box that is being laid out at this height.
    fn children_in_sight(&mut self, _height: f64) -> Rc<Prediction> {
        self.children()
    }

    fn seek(&mut self, path: &Chunked<Symbol>) {
        let shared = self.path().common_prefix(path);
        while self.path().len() > shared {
            self.pop();
        }
        path.range(shared..path.len()).for_each(|&symbol| self.push(symbol));
    }
}
