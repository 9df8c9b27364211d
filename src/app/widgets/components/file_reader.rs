//! Reading a file that the user has picked or dropped: in slices, with progress and a way to cancel.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, TextDecodeOptions, TextDecoder};
use yew::prelude::*;

use super::select::Select;
use crate::app::browser::window::now;
use crate::app::format::words::{percent, quoted};
use crate::app::state::files::document::check_size;
use crate::app::state::files::{Document, Opening, Shared};
use crate::compression::text::saved::{Charset, Transcoder, guess};

/// In milliseconds.
const SLICE: f64 = 12.0;

/// In bytes.
const PIECE: usize = 1 << 20;

const EXACT: &str = "Exact bytes";

fn platform(label: &str) -> Option<Transcoder> {
    let decoder = TextDecoder::new_with_label(label).ok()?;
    Some(Box::new(move |piece, is_last| {
        let options = TextDecodeOptions::new();
        options.set_stream(!is_last);
        decoder.decode_with_u8_array_and_options(piece, &options).unwrap_or_default()
    }))
}

/// A piece at a time, since one copy of a large file would hold up the page.
async fn bytes_of(file: &File) -> Option<Shared> {
    let size = file.size() as usize;
    let mut bytes = Vec::with_capacity(size);
    // An empty piece is read too, as that is how a folder shows itself.
    for start in (0..size.max(1)).step_by(PIECE) {
        let piece = file.slice_with_i32_and_i32(start as i32, (start + PIECE) as i32).ok()?;
        bytes.extend(Uint8Array::new(&JsFuture::from(piece.array_buffer()).await.ok()?).to_vec());
    }
    Some(Shared::new(bytes))
}

#[derive(Clone, PartialEq)]
enum Status {
    Idle,
    Reading(f64),
    Refused(String),
}

#[derive(Clone)]
pub struct FileOpener {
    status: UseStateHandle<Status>,
    /// Counts the readings begun or cancelled, so that one that is overtaken stops.
    turn: Rc<RefCell<u32>>,
    on_read: Callback<Rc<Document>>,
}

#[hook]
pub fn use_file_reader(on_read: Callback<Rc<Document>>) -> FileOpener {
    FileOpener { status: use_state_eq(|| Status::Idle), turn: use_mut_ref(|| 0), on_read }
}

impl FileOpener {
    /// Reads a file in the encoding that it seems to have.
    pub fn open(&self, file: File) {
        let name = file.name();
        if let Err(refusal) = check_size(&name, file.size()) {
            return self.status.set(Status::Refused(refusal));
        }
        let (this, turn) = (self.clone(), self.take_turn(Status::Reading(0.0)));
        spawn_local(async move {
            let Some(original) = bytes_of(&file).await else {
                let refusal = format!("{} could not be read. Is it a folder?", quoted(&name));
                return this.status.set(Status::Refused(refusal));
            };
            let charset = guess(&original, platform);
            this.finish(Opening::new(name, original, charset, platform), turn).await;
        });
    }

    fn take_turn(&self, status: Status) -> u32 {
        self.status.set(status);
        *self.turn.borrow_mut() += 1;
        *self.turn.borrow()
    }

    async fn finish(self, mut opening: Opening, turn: u32) {
        let is_wanted = || *self.turn.borrow() == turn;
        let mut deadline = now();
        while let Some(share) = opening.work().filter(|_| is_wanted()) {
            if now() > deadline {
                self.status.set(Status::Reading(share));
                TimeoutFuture::new(0).await;
                deadline = now() + SLICE;
            }
        }
        let document = is_wanted().then(|| opening.finish());
        TimeoutFuture::new(0).await;
        if let Some(document) = document.filter(|_| is_wanted()) {
            self.status.set(Status::Idle);
            self.on_read.emit(Rc::new(document));
        }
    }

    /// The progress with a button to cancel, or why the file was refused.
    pub fn notice(&self) -> Html {
        let (words, role, button) = match &*self.status {
            Status::Idle => return Html::default(),
            Status::Reading(share) => {
                (format!("Reading the file: {}", percent(*share)), None, "Cancel")
            }
            Status::Refused(refusal) => (refusal.clone(), Some("alert"), "Dismiss"),
        };
        let this = self.clone();
        let onclick = move |_| _ = this.take_turn(Status::Idle);
        let class = if role.is_some() { "notice" } else { "file-bar" };
        html!(<div {class} {role}><p>{words}</p><button {onclick}>{button}</button></div>)
    }

    /// Says how a document was read, and reads it again in any other way.
    pub fn encoding_choice(&self, document: &Rc<Document>) -> Html {
        let names = Charset::ALL.iter().map(|charset| (charset.name, charset.wording));
        let options = Vec::from_iter(names.chain([(EXACT, EXACT)]));
        let value = document.charset.map_or(EXACT, |charset| charset.name);
        let (this, document) = (self.clone(), document.clone());
        let on_change = move |name: String| {
            let (title, original) = (document.name.clone(), document.original.clone());
            let opening = Opening::new(title, original, Charset::named(&name), platform);
            spawn_local(this.clone().finish(opening, this.take_turn(Status::Reading(0.0))));
        };
        html! {
            <div class="field">
                <label><span>{"Encoding"}</span><Select label="Encoding" {options} {value} {on_change} /></label>
            </div>
        }
    }
}
