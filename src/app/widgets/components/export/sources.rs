//! A long table has few of its rows in the document, and a canvas none of its shapes. So they tell their
//! panel where an export can get them.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::app::format::table::Table;
use crate::app::widgets::zoom::pen::Pen;

#[derive(Clone)]
pub struct LongTable {
    /// An element around the table.
    pub node: NodeRef,
    pub label: AttrValue,
    pub table: Table,
}

/// Paints a canvas's picture with any pen.
pub type VectorDrawing = Rc<dyn Fn(&mut dyn Pen)>;

/// Those of one panel.
#[derive(Clone, Default)]
pub struct ExportSources {
    tables: Rc<RefCell<Vec<LongTable>>>,
    drawing: Rc<RefCell<Option<VectorDrawing>>>,
}

impl PartialEq for ExportSources {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.tables, &other.tables)
    }
}

impl ExportSources {
    pub fn drawing(&self) -> Option<VectorDrawing> {
        self.drawing.borrow().clone()
    }

    pub fn find(&self, table: &Element) -> Option<LongTable> {
        let listings = self.tables.borrow();
        listings
            .iter()
            .find(|it| it.node.get().is_some_and(|node| node.contains(Some(table))))
            .cloned()
    }

    /// Puts `table` in the place of whichever was in `node`.
    fn replace(&self, node: &NodeRef, table: Option<LongTable>) {
        let mut tables = self.tables.take();
        tables.retain(|it| it.node != *node);
        tables.extend(table);
        self.tables.replace(tables);
    }
}

/// Tells the panel around, if there is one, of the table as it was last drawn.
#[hook]
pub fn use_long_table(table: LongTable) {
    let sources = use_context::<ExportSources>().unwrap_or_default();
    let node = table.node.clone();
    // Not in an effect, which Yew may put off until after a click on the export.
    sources.replace(&node, Some(table));
    use_effect_with((), move |()| move || sources.replace(&node, None));
}

/// The same for the panel's canvas.
#[hook]
pub fn use_vector_drawing(drawing: VectorDrawing) {
    let sources = use_context::<ExportSources>().unwrap_or_default();
    use_effect_with((), move |()| {
        sources.drawing.replace(Some(drawing));
        move || _ = sources.drawing.take()
    });
}
