//! A long table has few of its rows in the document, so it tells its panel where the rest come from.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::app::widgets::components::row::RowSource;

#[derive(Clone)]
pub struct LongTable {
    /// An element around the table.
    pub node: NodeRef,
    pub label: AttrValue,
    pub count: usize,
    pub source: RowSource,
}

/// The long tables in one panel.
#[derive(Clone, Default)]
pub struct LongTables(Rc<RefCell<Vec<LongTable>>>);

impl PartialEq for LongTables {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl LongTables {
    pub fn find(&self, table: &Element) -> Option<LongTable> {
        let listings = self.0.borrow();
        listings
            .iter()
            .find(|it| it.node.get().is_some_and(|node| node.contains(Some(table))))
            .cloned()
    }

    /// Puts `table` in the place of whichever was in `node`.
    fn replace(&self, node: &NodeRef, table: Option<LongTable>) {
        let mut tables = self.0.take();
        tables.retain(|it| it.node != *node);
        tables.extend(table);
        self.0.replace(tables);
    }
}

/// Tells the panel around, if there is one, of the table as it was last drawn.
#[hook]
pub fn use_long_table(table: LongTable) {
    let long_tables = use_context::<LongTables>().unwrap_or_default();
    use_effect(move || {
        let node = table.node.clone();
        long_tables.replace(&node, Some(table));
        move || long_tables.replace(&node, None)
    });
}
