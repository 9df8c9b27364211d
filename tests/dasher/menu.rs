//! The menu in the picture, by every kind of input.

use surprisal::app::views::dasher::command::Command;
use surprisal::app::views::dasher::input::Input;
use surprisal::app::views::dasher::screen::Screen;
use surprisal::app::views::dasher::settings::{DasherSetting, Mode};

use crate::support::*;

const PHONE: Screen = Screen { width: 320.0, height: 240.0, is_mirrored: true, letter: 16.0 };

fn written(mode: Mode) -> Harness {
    let mut harness = Harness::small(None, &FakeStore::default());
    harness.set(DasherSetting::Input, mode.name());
    harness.type_in("the dog");
    harness
}

fn press(harness: &mut Harness, input: Input) {
    harness.input(input);
    harness.wait(0.1);
}

fn is_offered(harness: &mut Harness, command: Command) -> bool {
    let frame = harness.dasher.frame(PHONE);
    let mut boxes = frame.choice_boxes.iter().chain(&frame.menu);
    boxes.any(|it| it.is_offered && it.title == Some(command.title()))
}

/// Does `step` until the frame holds the command.
fn reach(harness: &mut Harness, command: Command, step: fn(&mut Harness)) {
    let is_reached = (0..200).any(|_| is_offered(harness, command) || (step(harness), false).1);
    assert!(is_reached, "{command:?} was never offered");
}

fn point_at(harness: &mut Harness, command: Command) {
    let places = harness.dasher.command_places(PHONE);
    let pixel = places.iter().find(|it| it.0 == command).unwrap().1.middle();
    harness.input(Input::Hover(harness.dasher.command_at(PHONE, pixel)));
    harness.point(PHONE.pointer_at(pixel));
}

/// Gives every command by `choose`, which must also be able to open the menu.
fn try_all(mut harness: Harness, choose: impl Fn(&mut Harness, Command)) {
    use Command::{Close, Copy, Earlier, Faster, Menu, New, Slower, Speak, Undo};
    let give = |harness: &mut Harness, commands: &[Command]| {
        [Menu].iter().chain(commands).for_each(|&it| choose(harness, it));
        assert!(harness.dasher.frame(PHONE).menu.is_empty(), "open after {commands:?}");
    };
    give(&mut harness, &[Speak]);
    give(&mut harness, &[Copy]);
    assert_eq!((&harness.dasher.commands[..], harness.text()), (&[Speak, Copy][..], "the dog"));
    give(&mut harness, &[New]);
    assert_eq!(harness.text(), "");
    give(&mut harness, &[Undo, Close]);
    assert_eq!(harness.text(), "the dog");
    give(&mut harness, &[New]);
    harness.type_in("the fox");
    for text in ["the dog", "the fox"] {
        give(&mut harness, &[Earlier, Close]);
        assert_eq!(harness.text(), text);
    }
    if harness.dasher.settings().mode.has_speed() {
        for (command, speed) in [(Faster, 1.875), (Slower, 1.5)] {
            give(&mut harness, &[command, Close]);
            assert_eq!(harness.dasher.settings().speed, speed);
        }
    }
}

#[test]
fn by_one_switch() {
    try_all(written(Mode::OneSwitch), |harness, command| {
        if command == Command::Menu {
            press(harness, Input::FirstSwitch);
        }
        reach(harness, command, |it| it.wait(0.2));
        press(harness, Input::FirstSwitch);
    });
}

#[test]
fn by_two_switches() {
    try_all(written(Mode::TwoSwitches), |harness, command| {
        reach(harness, command, |it| press(it, Input::FirstSwitch));
        press(harness, Input::SecondSwitch);
    });
}

#[test]
fn by_mouse_and_by_finger() {
    for mode in [Mode::Steer, Mode::Click] {
        for inputs in [
            &[Input::Click, Input::Lift][..],
            &[Input::Touch, Input::Lift, Input::Hover(None), Input::Leave],
        ] {
            try_all(written(mode), |harness, command| {
                point_at(harness, command);
                inputs.iter().for_each(|&input| press(harness, input));
            });
        }
    }
}

#[test]
fn by_dwelling_once_on_each() {
    let mut harness = written(Mode::Steer);
    harness.set(DasherSetting::Dwell, true);
    try_all(harness, |harness, command| {
        point_at(harness, command);
        harness.wait(3.5);
    });
}

#[test]
fn by_the_arrow_keys() {
    fn tap(harness: &mut Harness, forward: i8, down: i8) {
        press(harness, Input::Arrows { forward, down });
        press(harness, Input::Arrows { forward: 0, down: 0 });
    }
    try_all(written(Mode::Steer), |harness, command| {
        if command == Command::Menu {
            return press(harness, Input::SecondSwitch);
        }
        tap(harness, 0, 1);
        reach(harness, command, |it| tap(it, 0, -1));
        tap(harness, 1, 0);
    });
}

/// Gives commands by the switch or switches of whatever input is in use.
fn switch_to(harness: &mut Harness, commands: &[Command]) {
    for &command in commands {
        let mode = harness.dasher.settings().mode;
        if mode == Mode::TwoSwitches {
            reach(harness, command, |it| press(it, Input::FirstSwitch));
            press(harness, Input::SecondSwitch);
            continue;
        }
        if command == Command::Menu {
            press(harness, Input::FirstSwitch);
        }
        if command != Command::Menu || mode == Mode::OneSwitch {
            reach(harness, command, |it| it.wait(0.2));
            press(harness, Input::FirstSwitch);
        }
    }
}

#[test]
fn switches_alone_lead_from_any_input_to_any_other_and_back() {
    let modes = Mode::ALL.map(|it| it.0);
    for (from, to) in
        modes.into_iter().flat_map(|from| modes.map(|to| (from, to))).filter(|it| it.0 != it.1)
    {
        let mut harness = written(from);
        for mode in [to, from] {
            switch_to(
                &mut harness,
                &[Command::Menu, Command::Inputs, Command::Try(mode), Command::KeepInput],
            );
            harness.wait(21.0);
            assert_eq!(harness.dasher.settings().mode, mode);
        }
    }
}

#[test]
fn somebody_with_one_switch_who_takes_two_gets_their_own_back_even_after_a_reload() {
    let storage = FakeStore::default();
    let mut harness = Harness::small(Some(&storage), &FakeStore::default());
    harness.set(DasherSetting::Input, "one-switch");
    switch_to(&mut harness, &[Command::Menu, Command::Inputs, Command::Try(Mode::TwoSwitches)]);
    harness.dasher.save();
    assert_eq!(
        Harness::small(Some(&storage), &FakeStore::default()).dasher.settings().mode,
        Mode::OneSwitch
    );
    (0..210).for_each(|_| press(&mut harness, Input::FirstSwitch));
    assert_eq!(harness.dasher.settings().mode, Mode::OneSwitch);
}

#[test]
fn a_speed_is_offered_only_where_it_does_something() {
    assert!(!Command::listed(Mode::TwoSwitches, false).contains(&Command::Faster));
}

#[test]
fn a_voice_that_sends_text_away_waits_for_a_yes_which_a_switch_can_give_and_take_back() {
    let mut harness = written(Mode::TwoSwitches);
    assert!(!harness.dasher.may_send("one", false));
    switch_to(&mut harness, &[Command::OnlineVoice(false)]);
    assert!(!harness.dasher.may_send("two", false) && harness.dasher.frame(PHONE).menu.is_empty());
    assert!(!harness.dasher.may_send("three", true));
    switch_to(&mut harness, &[Command::OnlineVoice(true)]);
    assert!(harness.dasher.utterances == ["three"] && harness.dasher.may_send("four", false));
    switch_to(&mut harness, &[Command::Menu, Command::OnlineVoice(false)]);
    assert!(!harness.dasher.may_send("five", false));
}

#[test]
fn its_buttons_lie_apart_and_in_sight() {
    let mut harness = written(Mode::Steer);
    press(&mut harness, Input::FirstSwitch);
    for screen in [PHONE, LAPTOP] {
        let places = harness.dasher.command_places(screen);
        assert_eq!(places.len(), 9);
        for (_, place) in &places {
            assert_eq!(places.iter().filter(|it| it.1.overlaps(*place)).count(), 1);
            assert!(place.left > 0.0 && place.left + place.width < screen.width);
            assert!(
                place.top > 0.0 && place.top + place.height < screen.height && place.height >= 40.0
            );
        }
    }
}
