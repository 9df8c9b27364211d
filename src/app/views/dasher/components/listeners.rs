//! From the browser's events to Dasher's inputs. Keys count only while the picture has the focus.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, HtmlElement, StorageEvent};
use yew::prelude::*;

use super::controller::Controller;
use super::speech::{list_voices, unlock};
use crate::app::browser::window::window;
use crate::app::views::dasher::input::{Input, is_z};
use crate::app::views::dasher::memory::CLEARING;
use crate::app::views::dasher::session::Dasher;
use crate::app::views::dasher::settings::Mode;

const ARROWS: [&str; 4] = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];

/// In milliseconds. After this long, whoever was typing in the box has finished.
const TYPING_PAUSE: f64 = 2000.0;

type Handler = Rc<dyn Fn(&Rc<Controller>, &Event)>;

pub fn listen(controller: &Rc<Controller>) -> Option<Vec<EventListener>> {
    let (canvas, area, document) =
        (controller.canvas.get()?, controller.written.area()?, window().document()?);
    let mut listeners = Vec::new();
    let mut on = |target: &EventTarget, names: &[&'static str], handle: Handler| {
        for &name in names {
            let (controller, handle) = (controller.clone(), handle.clone());
            let options = EventListenerOptions::enable_prevent_default();
            listeners.push(EventListener::new_with_options(target, name, options, move |event| {
                handle(&controller, event)
            }));
        }
    };
    let pointer_events =
        ["pointerdown", "pointermove", "pointerup", "pointerleave", "pointercancel"];
    let steerer = Cell::default();
    on(
        &canvas,
        &pointer_events,
        Rc::new(move |controller, event| point(controller, event.unchecked_ref(), &steerer)),
    );
    on(&canvas, &["contextmenu"], Rc::new(keep_menu_away));
    let held = Cell::default();
    on(
        &canvas,
        &["keydown", "keyup", "blur"],
        Rc::new(move |controller, event| press(controller, event, &held)),
    );
    on(&window(), &["keydown"], Rc::new(catch_stray_switch));
    on(&*controller.root.get()?, &["click"], Rc::new(return_to_picture));
    let typed_at = Cell::default();
    on(
        &area,
        &["keydown", "pointerdown"],
        Rc::new(move |controller, event| catch_switch_in_box(controller, event, &typed_at)),
    );
    let is_unlocked = Cell::new(false);
    on(
        &*controller.root.get()?,
        &["touchend"],
        Rc::new(move |_, _| _ = (!is_unlocked.replace(true)).then(unlock)),
    );
    // Chromium lists no voices until some time after it is first asked.
    list_voices();
    // Safari tells the document of the caret, and a shadow root keeps the event from it.
    on(&area, &["input", "selectionchange"], Rc::new(edit));
    on(&document, &["selectionchange"], Rc::new(edit));
    on(&document, &["visibilitychange"], Rc::new(leave));
    on(&window(), &["pagehide"], Rc::new(leave));
    on(&window(), &["storage"], Rc::new(hear_other_tab));
    let scheme = window().match_media("(prefers-color-scheme: dark)").ok()??;
    on(&scheme, &["change"], Rc::new(|controller, _| controller.redraw()));
    // Zooming the page changes the pixel ratio, and perhaps not the canvas's size.
    on(&window(), &["resize"], Rc::new(|controller, _| controller.redraw()));
    Some(listeners)
}

/// A switch cannot move the focus, so a press that nothing else has is the picture's.
fn catch_stray_switch(controller: &Rc<Controller>, event: &Event) {
    let is_stray = event
        .target()
        .is_some_and(|it| Some(it) == window().document().and_then(|it| it.body()).map(Into::into));
    let is_switch =
        event.dyn_ref::<KeyboardEvent>().is_some_and(|it| matches!(&*it.key(), " " | "Enter"));
    if is_stray && is_switch && !event.default_prevented() && controller.owns_switch.get() {
        controller.focus();
        press(controller, event, &Cell::default());
    }
}

/// Nor can it take the focus back from a helper who has typed. A press after a pause, or a second in a row, is no typing.
fn catch_switch_in_box(controller: &Rc<Controller>, event: &Event, typed_at: &Cell<Option<f64>>) {
    let is_switch =
        event.dyn_ref::<KeyboardEvent>().is_some_and(|it| matches!(&*it.key(), " " | "Enter"));
    let is_typing = typed_at
        .replace((!is_switch).then(|| event.time_stamp()))
        .is_some_and(|it| event.time_stamp() - it < TYPING_PAUSE);
    if is_switch && !is_typing && controller.status().settings.mode.uses_switches() {
        controller.focus();
        press(controller, event, &Cell::default());
    }
}

fn hear_other_tab(controller: &Rc<Controller>, event: &Event) {
    let event: &StorageEvent = event.unchecked_ref();
    if event.key().as_deref() == Some(CLEARING) && event.new_value().is_some() {
        controller.act(Dasher::forget);
    }
    controller.save();
}

/// After a helper has pressed a button, the switch would press that again.
fn return_to_picture(controller: &Rc<Controller>, event: &Event) {
    let button =
        event.target().and_then(|it| it.dyn_into::<Element>().ok()?.closest("button").ok()?);
    if let Some(button) = button.filter(|_| controller.status().settings.mode.uses_switches()) {
        let controller = controller.clone();
        // Only after the click is it known whether a menu has opened, and needs the focus.
        let is_open = move || button.get_attribute("aria-expanded").as_deref() == Some("true");
        Timeout::new(0, move || _ = (!is_open()).then(|| controller.focus())).forget();
    }
}

fn leave(controller: &Rc<Controller>, _: &Event) {
    controller.act(Dasher::stop);
    controller.save();
}

fn edit(controller: &Rc<Controller>, event: &Event) {
    let has_focus =
        controller.written.area().is_some_and(|area| area.matches(":focus") == Ok(true));
    if let Some(page) =
        (has_focus || event.type_() == "input").then(|| controller.written.read()).flatten()
    {
        controller.act(|dasher| dasher.edit(page));
    }
}

/// A right click is the second switch, and a long touch steers.
fn keep_menu_away(controller: &Rc<Controller>, event: &Event) {
    let status = controller.status();
    if status.is_running || status.settings.mode == Mode::TwoSwitches {
        event.prevent_default();
    }
}

/// Of several fingers the last to come down steers, so that another may rest on the screen.
fn point(controller: &Rc<Controller>, event: &PointerEvent, steerer: &Cell<i32>) {
    if event.type_() == "pointerdown" {
        steerer.set(event.pointer_id());
    }
    let is_heard = event.pointer_type() != "touch" || event.pointer_id() == steerer.get();
    let Some(canvas) = controller.canvas.cast::<HtmlElement>().filter(|_| is_heard) else { return };
    let mut dasher = controller.dasher.borrow_mut();
    let size = controller.size.get();
    let (screen, pixel) = (
        dasher.screen(size.width, size.height),
        [event.offset_x(), event.offset_y()].map(f64::from),
    );
    let place = Input::Point {
        at: screen.pointer_at(pixel),
        is_on_crosshair: screen.is_on_crosshair(pixel, false),
    };
    let inputs: &[Input] = match (event.type_().as_str(), event.button()) {
        ("pointermove", _) => &[place],
        ("pointerdown", 0) if event.pointer_type() == "mouse" => &[place, Input::Click],
        ("pointerdown", 0) => {
            // A finger is captured unasked, and would never be seen to leave.
            _ = canvas.release_pointer_capture(event.pointer_id());
            &[place, Input::Touch]
        }
        ("pointerdown", 2) if dasher.settings().mode == Mode::TwoSwitches => &[Input::SecondSwitch],
        ("pointerdown", _) => &[],
        ("pointerup", _) => &[Input::Lift],
        _ => &[Input::Leave],
    };
    if event.type_() == "pointerup" {
        dasher.release(event.time_stamp(), event.button() == 2);
    }
    let is_inside = inputs != [Input::Leave];
    let is_gaze = dasher.settings().mode == Mode::Gaze && event.pointer_type() == "mouse";
    let first = match is_gaze {
        true => Input::Look(is_inside.then_some(pixel), screen),
        false => Input::Hover(dasher.command_at(screen, pixel).filter(|_| is_inside)),
    };
    let rest = inputs.iter().filter(|it| !is_gaze || **it == Input::Click);
    [first].iter().chain(rest).for_each(|&input| dasher.input(event.time_stamp(), input));
    controller.redraw();
}

fn press(controller: &Rc<Controller>, event: &Event, held: &Cell<[bool; 4]>) {
    let send = |input| controller.act(|dasher| dasher.input(event.time_stamp(), input));
    let hold = |arrows: [bool; 4]| {
        if held.replace(arrows) != arrows {
            let [left, right, up, down] = arrows.map(i8::from);
            let is_mirrored = controller.status().settings.language.is_right_to_left;
            send(Input::Arrows {
                forward: if is_mirrored { left - right } else { right - left },
                down: down - up,
            });
        }
    };
    let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return hold([false; 4]) };
    let (key, is_down) = (event.key(), event.type_() == "keydown");
    let is_shortcut = event.ctrl_key() || event.meta_key() || event.alt_key();
    match (key.as_str(), ARROWS.iter().position(|&it| it == key)) {
        _ if is_down && is_shortcut && !event.shift_key() && is_z(&key, &event.code()) => {
            controller.act(Dasher::undo)
        }
        _ if is_down && is_shortcut => return,
        (_, Some(arrow)) => {
            hold(std::array::from_fn(|it| if it == arrow { is_down } else { held.get()[it] }))
        }
        (" " | "Enter", _) if !is_down => {
            controller.dasher.borrow_mut().release(event.time_stamp(), key == "Enter")
        }
        _ if !is_down => return,
        (" " | "Enter", _) if event.repeat() => {}
        (" ", _) => send(Input::FirstSwitch),
        ("Enter", _) => send(Input::SecondSwitch),
        ("Backspace", _) => send(Input::Erase),
        ("Escape", _) => return controller.act(Dasher::stop),
        // A helper who types again gets the box back, and this key goes there.
        _ if key.chars().count() == 1 && controller.status().settings.mode.uses_switches() => {
            _ = controller.written.area().map(|it| it.focus());
            return;
        }
        _ => return,
    }
    event.prevent_default();
}
