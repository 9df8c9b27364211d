//! A long table has few of its rows in the document, so it tells its panel where the rest come from.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use web_sys::Element;
use yew::prelude::*;

use crate::app::widgets::components::rows::RowSource;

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
pub struct LongTables(Rc<RefCell<Vec<Weak<RefCell<LongTable>>>>>);

impl PartialEq for LongTables {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl LongTables {
    pub fn find(&self, table: &Element) -> Option<LongTable> {
        let listings = self.0.borrow();
        let mut listings = listings.iter().filter_map(|it| Some(it.upgrade()?.borrow().clone()));
        listings.find(|it| it.node.get().is_some_and(|node| node.contains(Some(table))))
    }
}

/// Keeps `listing` on the shelf of the panel around, if there is one.
#[hook]
pub fn use_long_table(listing: LongTable) {
    let long_tables = use_context::<LongTables>();
    let kept = use_mut_ref(|| listing.clone());
    kept.replace(listing);
    use_effect_with((), move |()| {
        if let Some(LongTables(listings)) = long_tables {
            listings.borrow_mut().retain(|it| it.strong_count() > 0);
            listings.borrow_mut().push(Rc::downgrade(&kept));
        }
    });
}
