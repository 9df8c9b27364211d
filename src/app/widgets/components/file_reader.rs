//! Reading a file that the user has picked or dropped, with progress and a way to cancel.

use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::hooks::{TaskSlot, use_task};
use super::select::Select;
use crate::app::format::words::{percent, quoted};
use crate::app::state::files::document::check_size;
use crate::app::state::files::{Document, Shared};
use crate::compression::on_demand::on_demand;
use crate::compression::pause::Work;
use crate::compression::text::saved::Charset;

/// In bytes.
const PIECE: usize = 1 << 20;

const EXACT: &str = "Exact bytes";

type Read = fn(String, Shared, Option<Charset>, &dyn Fn(f64)) -> Work<Document>;

/// Only this code has the tables of the encodings.
#[derive(Clone, Copy)]
struct Decoders {
    guess: fn(&[u8]) -> Work<Option<Charset>>,
    read: Read,
}

async fn encodings() -> Decoders {
    on_demand!(
        encodings,
        Decoders,
        Decoders {
            guess: |file| Box::pin(Charset::of(file)),
            read: |name, file, charset, report| Box::pin(Document::read(
                name, file, charset, report
            )),
        }
    )
    .await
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
enum ReadingStatus {
    Idle,
    Reading(f64),
    Refused(String),
}

#[derive(Clone)]
pub struct FileOpener {
    status: UseStateHandle<ReadingStatus>,
    task: TaskSlot,
    on_read: Callback<Rc<Document>>,
}

#[hook]
pub fn use_file_reader(on_read: Callback<Rc<Document>>) -> FileOpener {
    FileOpener { status: use_state_eq(|| ReadingStatus::Idle), task: use_task(), on_read }
}

impl FileOpener {
    /// Reads a file in the encoding that it seems to have.
    pub fn open(&self, file: File) {
        let name = file.name();
        if let Err(refusal) = check_size(&name, file.size()) {
            self.task.cancel();
            return self.status.set(ReadingStatus::Refused(refusal));
        }
        let this = self.clone();
        self.start(async move {
            let Some(original) = bytes_of(&file).await else {
                let refusal = format!("{} could not be read. Is it a folder?", quoted(&name));
                return this.status.set(ReadingStatus::Refused(refusal));
            };
            let charset = (encodings().await.guess)(&original).await;
            this.finish(name, original, charset).await;
        });
    }

    fn start(&self, reading: impl Future<Output = ()> + 'static) {
        self.status.set(ReadingStatus::Reading(0.0));
        self.task.start(Box::pin(reading));
    }

    async fn finish(self, name: String, original: Shared, charset: Option<Charset>) {
        let report = |share| self.status.set(ReadingStatus::Reading(share));
        let document = (encodings().await.read)(name, original, charset, &report).await;
        self.status.set(ReadingStatus::Idle);
        self.on_read.emit(Rc::new(document));
    }

    /// The progress with a button to cancel, or why the file was refused.
    pub fn notice(&self) -> Html {
        let (words, role, button) = match &*self.status {
            ReadingStatus::Idle => return Html::default(),
            ReadingStatus::Reading(share) => {
                (format!("Reading the file: {}", percent(*share)), None, "Cancel")
            }
            ReadingStatus::Refused(refusal) => (refusal.clone(), Some("alert"), "Dismiss"),
        };
        let this = self.clone();
        let onclick = move |_| {
            this.task.cancel();
            this.status.set(ReadingStatus::Idle);
        };
        let class = if role.is_some() { "notice" } else { "file-bar" };
        html!(<div {class} {role}><p>{words}</p><button {onclick}>{button}</button></div>)
    }

    /// Says how a document was read, and reads it again in any other way.
    pub fn encoding_choice(&self, document: &Rc<Document>) -> Html {
        let names = Charset::ALL.iter().map(|charset| (charset.name, charset.wording));
        let options = Vec::from_iter(names.chain([(EXACT, EXACT)]));
        let value = document.charset.map_or(EXACT, |charset| charset.name);
        let (this, read) = (self.clone(), document.clone());
        let on_change = Callback::from(move |name: String| {
            let charset = Charset::named(&name);
            this.start(this.clone().finish(read.name.clone(), read.original.clone(), charset));
        });
        html! {
            <div class="field">
                <label><span>{"Encoding"}</span><Select label="Encoding" {options} {value} {on_change} /></label>
            </div>
        }
    }
}

/// The file that was picked. The input forgets it, so that it can be picked again.
pub fn picked_file(event: &Event) -> Option<File> {
    let input: HtmlInputElement = event.target_unchecked_into();
    let file = input.files()?.get(0);
    input.set_value("");
    file
}
