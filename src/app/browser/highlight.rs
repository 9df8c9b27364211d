//! Linked highlighting. Whatever stands for some bytes of the text says which in `data-span`, and
//! pointing at it lights all that overlap. This goes round Yew, so that pointing redraws nothing.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::{Rc, Weak};

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::elements::all;

/// The value for a `data-span` attribute.
pub fn span_attribute(span: &Range<usize>) -> String {
    format!("{}-{}", span.start, span.end)
}

fn span_of(element: &Element) -> Option<Range<usize>> {
    let attribute = element.get_attribute("data-span")?;
    let (start, end) = attribute.split_once('-')?;
    Some(start.parse().ok()?..end.parse().ok()?)
}

/// The nearest element with `attribute`, from an event's target outward.
pub fn closest(event: &Event, attribute: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(&format!("[{attribute}]")).ok()?
}

#[derive(Default)]
pub struct Highlight {
    pub root: NodeRef,
    span: RefCell<Option<Range<usize>>>,
    watchers: RefCell<Vec<Weak<dyn Fn()>>>,
}

impl Highlight {
    pub fn lights(&self, span: &Range<usize>) -> bool {
        let overlaps = |lit: &Range<usize>| lit.start.max(span.start) < lit.end.min(span.end);
        self.span.borrow().as_ref().is_some_and(overlaps)
    }

    pub fn point(&self, span: Option<Range<usize>>) {
        if self.span.replace(span.clone()) != span {
            self.mark();
            self.watchers.borrow_mut().retain(|it| it.upgrade().map(|notify| notify()).is_some());
        }
    }

    pub fn follow(&self, event: &Event) {
        self.point_at(closest(event, "data-span").as_ref());
    }

    pub fn point_at(&self, element: Option<&Element>) {
        self.point(element.and_then(span_of));
    }

    /// For canvases, which must repaint. It ends when `notify` is dropped.
    pub fn watch(&self, notify: &Rc<dyn Fn()>) {
        self.watchers.borrow_mut().push(Rc::downgrade(notify));
    }

    /// Yew reuses elements for other spans, so the marks must be redone after it draws.
    pub fn refresh(&self) {
        if self.span.borrow().is_some() {
            self.mark();
        }
    }

    fn mark(&self) -> Option<()> {
        for element in all(&self.root.cast()?, "[data-span], [data-lit]") {
            let is_lit = span_of(&element).is_some_and(|span| self.lights(&span));
            _ = element.toggle_attribute_with_force("data-lit", is_lit);
        }
        Some(())
    }
}
