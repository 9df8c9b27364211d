//! Priming lets a model read some text before it starts. That is slow, so all who want the same
//! model share the work, and the last few results are kept to be copied.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::Spec;
use crate::model::Model;
use crate::pause::{SYMBOL, report, worked};
use crate::text::{Alphabet, Reading};

const KEPT: usize = 4;

/// In bytes.
const PIECE: usize = 256;

pub struct Priming {
    spec: Spec,
    alphabet: Alphabet,
    model: RefCell<Rc<dyn Model>>,
    bytes_read: Cell<usize>,
}

thread_local! {
    /// The most recently used is last.
    static RECENT: RefCell<Vec<Rc<Priming>>> = const { RefCell::new(Vec::new()) };
}

impl Priming {
    /// One that has been started before, finished or not.
    pub fn recent(spec: &Spec, alphabet: &Alphabet) -> Option<Rc<Self>> {
        RECENT.with_borrow_mut(|recent| {
            let index =
                recent.iter().position(|it| it.spec == *spec && it.alphabet == *alphabet)?;
            recent[index..].rotate_left(1);
            recent.last().cloned()
        })
    }

    pub fn start(unprimed: Box<dyn Model>, spec: Spec, alphabet: Alphabet) -> Rc<Self> {
        // Somebody else may have started while the model was being downloaded.
        Self::recent(&spec, &alphabet).unwrap_or_else(|| {
            let model = RefCell::new(unprimed.into());
            let priming = Rc::new(Self { spec, alphabet, model, bytes_read: Cell::new(0) });
            RECENT.with_borrow_mut(|recent| {
                recent.drain(..(recent.len() + 1).saturating_sub(KEPT));
                recent.push(priming.clone());
            });
            priming
        })
    }

    pub async fn finish(&self, primer: &str) -> Rc<dyn Model> {
        while self.bytes_read.get() < primer.len() {
            let start = self.bytes_read.get();
            self.bytes_read.set(primer.ceil_char_boundary(start + PIECE));
            self.learn(&primer[start..self.bytes_read.get()]);
            report("Reading the primer", start, primer.len());
            worked(PIECE * SYMBOL / 4).await;
        }
        self.model.borrow().clone()
    }

    fn learn(&self, piece: &str) {
        let mut model = self.model.borrow_mut();
        let model = Rc::get_mut(&mut model).expect("a model is shared only once it is complete");
        let reading = Reading::of(self.alphabet.clone(), piece);
        reading.symbols().iter().for_each(|&symbol| model.learn(symbol));
    }
}
