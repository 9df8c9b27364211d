//! Steps, plays and scrubs the cursor, beside the sentence that explains the step.

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::app::browser::window::{prefers_reduced_motion, window};
use crate::app::format::words::{counted, grouped};
use crate::app::state::settings::{MODE, PLAY};
use crate::app::state::{Action, Cursor};
use crate::app::views::summary::Summary;
use crate::app::widgets::components::environment::Environment;
use crate::app::widgets::components::{KeepPrevious, ViewProps};

/// Milliseconds a step, when playing.
const PACE: u32 = 700;

#[derive(Clone, Copy)]
pub enum Message {
    Start,
    Back,
    Play,
    Forward,
    End,
    Scrub(usize),
    Tick,
    Visible(bool),
}

/// Each button with its key, and its icon as an SVG path.
const BUTTONS: [(Message, &str, &str, &str); 5] = [
    (Message::Start, "To the start", "Home", "M3 3h2v10H3zM13 3v10L6 8z"),
    (Message::Back, "Step back", "ArrowLeft", "M10 2.5 4.5 8l5.5 5.5 1.4-1.4L7.3 8l4.1-4.1z"),
    (Message::Play, "Play", " ", "M4 2.5v11L13.5 8z"),
    (
        Message::Forward,
        "Step forward",
        "ArrowRight",
        "M6 2.5 11.5 8 6 13.5l-1.4-1.4L8.7 8 4.6 3.9z",
    ),
    (Message::End, "To the end", "End", "M11 3h2v10h-2zM3 3v10l7-5z"),
];
const PAUSE_ICON: &str = "M4 3h3v10H4zM9 3h3v10H9z";

pub struct Transport {
    /// The steps taken, and how many there are.
    place: (usize, usize),
    next_tick: Option<Timeout>,
    /// Whether it has yet to play on load.
    is_cued: bool,
    slider: NodeRef,
    is_visible: bool,
    _environment: Option<ContextHandle<Environment>>,
    _page_keys: Option<EventListener>,
}

impl Component for Transport {
    type Message = Message;
    type Properties = ViewProps<Summary>;

    fn create(context: &Context<Self>) -> Self {
        // The page's keys are ours, unless the page is somebody else's.
        let scope = context.link().clone();
        let on_key = move |event: &Event| {
            let unclaimed = event.dyn_ref().filter(|event| is_unclaimed(event));
            unclaimed.and_then(message_for).into_iter().for_each(|it| scope.send_message(it));
        };
        let options = EventListenerOptions::enable_prevent_default();
        let _page_keys = (!context.props().form.is_embedded())
            .then(|| EventListener::new_with_options(&window(), "keydown", options, on_key));
        let on_change = context.link().callback(|it: Environment| Message::Visible(it.is_visible));
        let (environment, _environment) = context.link().context(on_change).unzip();
        let mut transport = Self {
            is_visible: environment.is_some_and(|it| it.is_visible),
            _environment,
            place: (0, 0),
            next_tick: None,
            is_cued: true,
            slider: NodeRef::default(),
            _page_keys,
        };
        transport.find_place(context);
        transport
    }

    fn changed(&mut self, context: &Context<Self>, _: &ViewProps<Summary>) -> bool {
        if !context.props().data.is_stepping {
            self.next_tick = None;
        }
        self.find_place(context);
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let (steps, total) = self.place;
        let target = match message {
            Message::Visible(is_visible) => {
                self.is_visible = is_visible;
                self.next_tick.take_if(|_| !is_visible);
                self.find_place(context);
                return true;
            }
            Message::Play if self.next_tick.take().is_some() => return true,
            Message::Play if steps + 1 >= total => 0,
            Message::Start => 0,
            Message::Back => steps.saturating_sub(1),
            Message::Play | Message::Forward | Message::Tick => total.min(steps + 1),
            Message::End => total,
            Message::Scrub(step) => step,
        };
        self.next_tick = None;
        if matches!(message, Message::Play | Message::Tick) && target < total {
            let scope = context.link().clone();
            self.next_tick = Some(Timeout::new(PACE, move || scope.send_message(Message::Tick)));
        }
        // The next key may come before this step is drawn.
        self.place.0 = target;
        context.props().form.dispatch.emit(Action::Move(Cursor::Step(target)));
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (ViewProps { form, data }, scope, (steps, total)) =
            (context.props(), context.link(), self.place);
        let button = |&(message, label, _, icon): &(Message, &'static str, &str, &'static str)| {
            let is_pause = matches!(message, Message::Play) && self.next_tick.is_some();
            let (label, icon) = if is_pause { ("Pause", PAUSE_ICON) } else { (label, icon) };
            html! {
                <button aria-label={label} title={label} onclick={scope.callback(move |_| message)}>
                    <svg viewBox="0 0 16 16" aria-hidden="true"><path d={icon} /></svg>
                </button>
            }
        };
        // Space already presses the focused button.
        let onkeydown = scope.batch_callback(|event: KeyboardEvent| {
            (event.key() != " ").then(|| message_for(&event))?
        });
        let oninput = scope.callback(|event: InputEvent| {
            Message::Scrub(
                event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize
            )
        });
        let result = data.sizes().map(|(plain, coded)| {
            // A table can be worked without a text, which then has no size to tell.
            html! {
                if plain != Some(0) || !data.has_own_table {
                    if let Some(plain) = plain { <span title="The bits that it takes uncompressed">{grouped(plain)}{" → "}</span> }
                    <b>{counted(coded.bits, "bit")}</b>
                    if let Some((bits, name)) = coded.apart { <small>{format!(" + {} for the {name}", grouped(bits))}</small> }
                }
            }
        });
        // The last size stays only while another is on its way.
        let sent = data.measured.as_ref();
        let result = result.or_else(|| sent.filter(|it| it.is_settled()).map(|_| Html::default()));
        let sentence = data.sentence.clone().map(Html::from);
        html! {
            <div class="transport">
                <div class="transport-buttons" {onkeydown}>{for BUTTONS.iter().map(button)}</div>
                <input
                    type="range"
                    aria-label="Step"
                    max={total.to_string()}
                    aria-valuetext={format!("{steps} of {total}")}
                    {oninput}
                    ref={self.slider.clone()}
                />
                <div class="sentence" role="status"><KeepPrevious content={sentence} /></div>
                {form.switch(MODE)}
                <KeepPrevious class="result" content={result} />
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        // Only now has the slider its new maximum.
        if let Some(slider) = self.slider.cast::<HtmlInputElement>() {
            slider.set_value_as_number(self.place.0 as f64);
        }
    }
}

impl Transport {
    fn find_place(&mut self, context: &Context<Self>) {
        if let Some(snapshot) = &context.props().data.snapshot {
            self.place = (snapshot.steps, snapshot.trace().steps.len());
            if context.props().form.setting(PLAY)
                && self.is_visible
                && std::mem::take(&mut self.is_cued)
            {
                self.place.0 = self.place.1;
                context.link().send_message(if prefers_reduced_motion() {
                    Message::Start
                } else {
                    Message::Play
                });
            }
        }
    }
}

/// Whether whatever has the focus has no use for the key. A button that was just clicked, such as a
/// tab, takes only Space.
fn is_unclaimed(event: &KeyboardEvent) -> bool {
    let idle = if event.key() == " " { "body" } else { "body, button:not(dialog *, .menu-card *)" };
    let target = event.target().and_then(|it| it.dyn_into::<Element>().ok());
    !event.default_prevented() && target.is_some_and(|it| it.matches(idle) == Ok(true))
}

/// Takes the event, if it is one of our keys.
fn message_for(event: &KeyboardEvent) -> Option<Message> {
    let is_plain = !(event.alt_key() || event.ctrl_key() || event.meta_key());
    let &(message, ..) = BUTTONS.iter().find(|(_, _, key, _)| is_plain && *key == event.key())?;
    event.prevent_default();
    Some(message)
}
