//! The main text box. Yew would overwrite a controlled one, which moves the caret and breaks undo
//! and composition, so the box owns its value and is written to only when the text comes from elsewhere.

use gloo_events::EventListener;
use js_sys::{Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::app::browser::caret::{caret, offset_from_end};
use crate::app::browser::window::window;
use crate::app::state::{Action, Cursor};
use crate::compression::text::Text;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Text,
    pub is_locked: bool,
    pub dispatch: Callback<Action>,
    pub node: NodeRef,
}

pub struct TextBox {
    node: NodeRef,
    /// What the box holds.
    text: Text,
    /// Its length and its caret, in UTF-16 units. There is no length until the box has been read,
    /// because it changes the line ends of a text that it is given.
    length: Option<u32>,
    caret: Option<u32>,
    listeners: Vec<EventListener>,
}

pub enum Message {
    Input(InputEvent),
    Selection,
}

impl Component for TextBox {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self {
            node: context.props().node.clone(),
            text: Text::default(),
            length: None,
            caret: None,
            listeners: Vec::new(),
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let Some(area) = self.node.cast::<HtmlTextAreaElement>() else { return false };
        let caret = caret(&area);
        let has_moved = std::mem::replace(&mut self.caret, caret) != caret;
        let dispatch = &context.props().dispatch;
        match message {
            Message::Input(event) => {
                let length = area.text_length();
                let is_at_end = caret == Some(length);
                let edited = self.edit_at_end(&event, length).filter(|_| is_at_end);
                self.text = edited.unwrap_or_else(|| self.text.replaced_by(&bytes_of(&area)));
                self.length = Some(length);
                dispatch.emit(Action::Edit { text: self.text.clone(), cursor: self.cursor() });
            }
            Message::Selection if has_moved && area.matches(":focus") == Ok(true) => {
                dispatch.emit(Action::Move(self.cursor()));
            }
            Message::Selection => {}
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        html! {
            <textarea
                ref={&self.node}
                class="text-box"
                aria-label="Text"
                placeholder="Type or paste some text"
                dir="auto"
                readonly={context.props().is_locked}
                rows="1"
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                autocorrect="off"
                oninput={context.link().callback(Message::Input)}
                onfocus={|event: FocusEvent| mark_card(&event, "data-typing", true)}
                onclick={|event: MouseEvent| mark_card(&event, "data-keyboard", true)}
                onblur={|event: FocusEvent| ["data-typing", "data-keyboard"].iter().for_each(|it| mark_card(&event, it, false))}
            />
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let Some(area) = self.node.cast::<HtmlTextAreaElement>() else { return };
        let text = context.props().text.clone();
        if text != self.text {
            area.set_value(&text.to_string());
            self.length = None;
            area.set_scroll_top(area.scroll_height());
            self.caret = area.selection_end().ok().flatten();
        }
        self.text = text;
        if is_first {
            // Safari tells the document, and a shadow root keeps the event from it.
            let targets = [Some(area.into()), window().document().map(web_sys::EventTarget::from)];
            self.listeners = Vec::from_iter(targets.iter().flatten().map(|target| {
                let scope = context.link().clone();
                EventListener::new(target, "selectionchange", move |_| {
                    scope.send_message(Message::Selection)
                })
            }));
        }
    }
}

/// As `area.value()`, whose glue copies a character at a time.
fn bytes_of(area: &HtmlTextAreaElement) -> Vec<u8> {
    let value = Reflect::get(area, &"value".into()).unwrap_or_default();
    TextEncoder::new().encode(&value).to_vec()
}

#[wasm_bindgen]
extern "C" {
    /// web-sys has it only for a string that is in Rust already.
    type TextEncoder;

    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;

    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsValue) -> Uint8Array;
}

/// The card around the box shows its focus, and whether a tap has brought up a phone's keyboard.
fn mark_card(event: &Event, name: &str, is_so: bool) {
    if let Ok(Some(card)) = event.target_unchecked_into::<HtmlTextAreaElement>().closest(".source")
    {
        _ = card.toggle_attribute_with_force(name, is_so);
    }
}

impl TextBox {
    /// The text after a key at its end, if that is what the event was. Then the box need not be read.
    fn edit_at_end(&self, event: &InputEvent, length: u32) -> Option<Text> {
        let (text, old_length) = (&self.text, self.length?);
        let typed = match Reflect::get(event, &"inputType".into()).ok()?.as_string()?.as_str() {
            "insertText" => event.data().filter(|typed| !typed.contains(['\r', '\u{fffd}']))?,
            "insertLineBreak" => "\n".into(),
            "deleteContentBackward" => {
                return Some(
                    text.with_ending(offset_from_end(text, old_length.checked_sub(length)?), &[]),
                );
            }
            _ => return None,
        };
        let has_replaced = length != old_length + typed.encode_utf16().count() as u32;
        (!has_replaced).then(|| text.with_ending(text.len(), typed.as_bytes()))
    }

    fn cursor(&self) -> Cursor {
        let length = self.node.cast::<HtmlTextAreaElement>().map_or(0, |area| area.text_length());
        match length.saturating_sub(self.caret.unwrap_or(length)) {
            0 => Cursor::End,
            units => Cursor::Offset(offset_from_end(&self.text, units)),
        }
    }
}
