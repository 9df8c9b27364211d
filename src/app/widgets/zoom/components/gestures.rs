//! Wheel, drag, pinch, click and keys, turned into moves of the camera.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, WheelEvent};
use yew::prelude::*;

use super::animation::Animation;

/// A press that travels fewer pixels than this is a click.
const CLICK_TRAVEL: f64 = 6.0;

/// So many pixels of wheel double the picture.
const WHEEL_DOUBLING: f64 = 240.0;

#[derive(Default)]
struct Pointers {
    /// Each pressed pointer, and where it was last.
    fingers: Vec<(i32, [f64; 2])>,
    travel: f64,
}

impl Pointers {
    /// The height of its middle, and how far its fingers are spread.
    fn grip(&self) -> (f64, f64) {
        match self.fingers[..] {
            [(_, a), (_, b), ..] => {
                ((a[1] + b[1]) / 2.0, (a[0] - b[0]).hypot(a[1] - b[1]).max(1.0))
            }
            [(_, only)] => (only[1], 1.0),
            [] => (0.0, 1.0),
        }
    }
}

pub fn listen(animation: &Rc<Animation>) -> Vec<EventListener> {
    let Some(canvas) = animation.canvas.cast::<Element>() else { return Vec::new() };
    let hand = Rc::new(RefCell::new(Pointers::default()));
    let names = ["pointerdown", "pointermove", "pointerup", "pointercancel", "wheel", "keydown"];
    let listen = |name| {
        let (animation, hand, target) = (animation.clone(), hand.clone(), canvas.clone());
        EventListener::new_with_options(
            &canvas,
            name,
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                if let Some(event) = event.dyn_ref() {
                    on_pointer(event, &mut hand.borrow_mut(), &animation, &target);
                } else if let Some(event) = event.dyn_ref() {
                    on_wheel(event, &animation, &target);
                } else if let Some(event) = event.dyn_ref() {
                    on_key(event, &animation);
                }
            },
        )
    };
    names.map(listen).into()
}

fn on_pointer(event: &PointerEvent, hand: &mut Pointers, animation: &Animation, canvas: &Element) {
    let (id, place) =
        (event.pointer_id(), [f64::from(event.offset_x()), f64::from(event.offset_y())]);
    let finger = hand.fingers.iter().position(|&(pressed, _)| pressed == id);
    match (event.type_().as_str(), finger) {
        ("pointerdown", None) if event.button() == 0 => {
            hand.travel = if hand.fingers.is_empty() { 0.0 } else { f64::INFINITY };
            hand.fingers.push((id, place));
            _ = canvas.set_pointer_capture(id);
        }
        ("pointermove", Some(finger)) => {
            let before = hand.grip();
            let last = std::mem::replace(&mut hand.fingers[finger].1, place);
            hand.travel += (place[0] - last[0]).hypot(place[1] - last[1]);
            let (after, height) = (hand.grip(), f64::from(canvas.client_height()));
            if hand.travel >= CLICK_TRAVEL {
                animation.steer(
                    before.0 / height,
                    after.1 / before.1,
                    (after.0 - before.0) / height,
                );
            }
        }
        (ending @ ("pointerup" | "pointercancel"), Some(finger)) => {
            hand.fingers.remove(finger);
            if ending == "pointerup" && hand.travel < CLICK_TRAVEL {
                animation.choose(place[0], place[1]);
            }
        }
        _ => {}
    }
}

fn on_wheel(event: &WheelEvent, animation: &Animation, canvas: &Element) {
    // In somebody else's page the wheel scrolls that page, until the picture has been clicked.
    if event.ctrl_key() || canvas.matches(":focus, .app:not(.embedded) *") == Ok(true) {
        event.prevent_default();
        let pixels = event.delta_y()
            * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        let y = f64::from(event.offset_y()) / f64::from(canvas.client_height());
        animation.steer(y, (-pixels / WHEEL_DOUBLING).clamp(-2.0, 2.0).exp2(), 0.0);
    }
}

fn on_key(event: &KeyboardEvent, animation: &Animation) {
    match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
        "ArrowUp" => animation.steer(0.5, 1.0, 0.06),
        "ArrowDown" => animation.steer(0.5, 1.0, -0.06),
        "ArrowRight" | "+" | "=" => animation.steer(0.5, 1.25, 0.0),
        "ArrowLeft" | "-" => animation.steer(0.5, 0.8, 0.0),
        "Enter" => animation.choose_middle(),
        "Escape" => animation.return_to_cursor(),
        _ => return,
    }
    event.prevent_default();
}
