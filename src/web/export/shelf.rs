//! A long table has few of its rows in the document, so it tells its panel where the rest come from.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use web_sys::Element;
use yew::prelude::*;

use crate::web::parts::RowSource;

#[derive(Clone)]
pub struct Listing {
    /// An element around the table.
    pub node: NodeRef,
    pub label: AttrValue,
    pub count: usize,
    pub source: RowSource,
}

/// The long tables in one panel.
#[derive(Clone, Default)]
pub struct Shelf(Rc<RefCell<Vec<Weak<RefCell<Listing>>>>>);

impl PartialEq for Shelf {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Shelf {
    pub fn find(&self, table: &Element) -> Option<Listing> {
        let listings = self.0.borrow();
        let mut listings = listings.iter().filter_map(|it| Some(it.upgrade()?.borrow().clone()));
        listings.find(|it| it.node.get().is_some_and(|node| node.contains(Some(table))))
    }
}

/// Keeps `listing` on the shelf of the panel around, if there is one.
#[hook]
pub fn use_shelf(listing: Listing) {
    let shelf = use_context::<Shelf>();
    let kept = use_mut_ref(|| listing.clone());
    kept.replace(listing);
    use_effect_with((), move |()| {
        if let Some(Shelf(listings)) = shelf {
            listings.borrow_mut().retain(|it| it.strong_count() > 0);
            listings.borrow_mut().push(Rc::downgrade(&kept));
        }
    });
}
