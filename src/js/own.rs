//! The user's own model for JavaScript: its interpreter, and the answers that a page asks of its worker.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Float64Array, Function};
use wasm_bindgen::prelude::*;

use super::clock::now;
use crate::compression::chunked::common_prefix;
use crate::compression::model::own::interpreter::{Fault, Interpreter, LocalOracle, ask};
use crate::compression::model::own::program::supply_oracles;
use crate::compression::model::own::whole_length;
use crate::measure::compressor::Compressor;
use crate::measure::score::score;

/// In milliseconds. After so long the worker answers with what it has, since a key may be waiting.
const TURN: f64 = 20.0;

/// Between the keys of an answer. It is no character of any text.
const KEY_SEPARATOR: char = '\u{ffff}';

/// How many programs a worker keeps ready, for a page with several figures.
const KEPT: usize = 4;

#[wasm_bindgen]
extern "C" {
    /// What `www/interpreter.js` makes of a source.
    type Script;

    /// The text is the last one without so many UTF-16 units, and then `added`. Gives the keys and the weights.
    #[wasm_bindgen(method, catch)]
    fn predict(this: &Script, dropped: usize, added: &str) -> Result<js_sys::Array, JsValue>;

    #[wasm_bindgen(method, getter)]
    fn line(this: &Script) -> Option<u32>;

    #[wasm_bindgen(method)]
    fn dispose(this: &Script);
}

thread_local! {
    static START: RefCell<Option<Function>> = const { RefCell::new(None) };
    /// By their ids, the latest last.
    static SERVING: RefCell<Vec<(u64, QuickJs)>> = const { RefCell::new(Vec::new()) };
}

struct QuickJs {
    script: Script,
    text: String,
}

fn fault(thrown: JsValue) -> Fault {
    serde_wasm_bindgen::from_value(thrown)
        .unwrap_or_else(|_| Fault { cause: "the interpreter failed".into(), ..Fault::default() })
}

impl QuickJs {
    fn start(source: &str, primer: &str) -> Result<Self, Fault> {
        let start = START.with_borrow(Clone::clone).ok_or_else(|| fault(JsValue::NULL))?;
        let script = start.call2(&JsValue::NULL, &source.into(), &primer.into()).map_err(fault)?;
        Ok(Self { script: script.unchecked_into(), text: String::new() })
    }
}

impl Interpreter for QuickJs {
    fn predict(&mut self, text: &str) -> Result<Vec<(String, f64)>, Fault> {
        let kept = text.floor_char_boundary(common_prefix(text.as_bytes(), self.text.as_bytes()));
        let dropped = self.text[kept..].encode_utf16().count();
        self.text.replace_range(kept.., &text[kept..]);
        let reply = self.script.predict(dropped, &text[kept..]).map_err(fault)?;
        let keys = reply.get(0).as_string().unwrap_or_default();
        let weights = reply.get(1).unchecked_into::<Float64Array>().to_vec();
        Ok(keys.split(KEY_SEPARATOR).map(String::from).zip(weights).collect())
    }

    fn line(&self) -> Option<u32> {
        self.script.line()
    }
}

impl Drop for QuickJs {
    fn drop(&mut self) {
        self.script.dispose();
    }
}

/// `start(source, primer)` must give a `Script`, or throw a `Fault`.
#[wasm_bindgen(js_name = supplyInterpreter)]
pub fn supply_interpreter(start: Function) {
    START.set(Some(start));
    supply_oracles(|program| {
        Ok(Rc::new(LocalOracle::new(Box::new(QuickJs::start(&program.source, &program.primer)?))))
    });
}

/// Gives true, or a `Fault`.
#[wasm_bindgen(js_name = ownStart)]
pub fn own_start(id: u64, source: &str, primer: &str) -> Result<JsValue, JsError> {
    SERVING.with_borrow_mut(|serving| {
        serving.drain(..(serving.len() + 1).saturating_sub(KEPT));
        Ok(match QuickJs::start(source, primer) {
            Ok(started) => {
                serving.push((id, started));
                JsValue::TRUE
            }
            Err(fault) => serde_wasm_bindgen::to_value(&fault)?,
        })
    })
}

/// The answers after the first `length` bytes of `text`, after one more character, and so on, for as long as a turn lasts.
/// Each is its text's length, its count, and that many code points with their weights. False if the program must be started first.
#[wasm_bindgen(js_name = ownAnswers)]
pub fn own_answers(id: u64, text: &[u8], length: usize) -> Result<JsValue, JsError> {
    SERVING.with_borrow_mut(|serving| {
        let Some(index) = serving.iter().position(|it| it.0 == id) else {
            return Ok(JsValue::FALSE);
        };
        let (mut program, deadline, mut numbers) =
            (serving.remove(index), now() + TURN, Vec::new());
        for end in
            (length..=text.len()).filter(|&end| end == length || whole_length(&text[..end]) == end)
        {
            match ask(&mut program.1, &text[..end]) {
                Ok(answer) => {
                    numbers.extend([end as f64, answer.len() as f64]);
                    numbers.extend(answer.iter().flat_map(|&(it, weight)| {
                        [it.map_or(-1.0, |it| u32::from(it).into()), weight]
                    }));
                }
                Err(fault) => return Ok(serde_wasm_bindgen::to_value(&fault)?),
            }
            if now() > deadline {
                break;
            }
        }
        serving.push(program);
        Ok(Float64Array::from(&numbers[..]).into())
    })
}

/// Gives a `Scoring`, or why there is none.
#[wasm_bindgen(js_name = ownScore)]
pub fn own_score(compressor: &str, text: &[u8]) -> Result<JsValue, JsError> {
    let spec = Compressor::named(compressor)
        .and_then(|it| it.spec().cloned())
        .ok_or_else(|| JsError::new("no such method"))?;
    Ok(serde_wasm_bindgen::to_value(&score(&spec, text).map_err(|error| error.to_string()))?)
}
