use std::collections::BTreeSet;

use surprisal::app::state::{Inputs, link};
use surprisal::app::views::guess::descriptor::{GAME, VIEW};
use surprisal::app::views::guess::game::{Game, opponent};
use surprisal::app::views::guess::rank_counts::RankCounts;
use surprisal::app::views::guess::secret;
use surprisal::compression::text::{Reading, primer};

use super::guessers;
use crate::support::open;

fn chosen(settings: &str) -> Result<String, &'static str> {
    secret::chosen(&open(&format!("view=guess&panel=play&{settings}")).settings)
}

#[test]
fn one_persons_game_has_the_worked_values() {
    let example = VIEW.examples.iter().find(|it| it.title == "One person's game").unwrap();
    let state = open(&VIEW.link_to(example));
    let game = Game::resume(&secret::chosen(&state.settings).unwrap(), state.string(GAME)).unwrap();
    assert!(game.is_over());
    assert_eq!(game.found(), "there is no reverse on a motorcycle ");
    assert_eq!(
        game.record(),
        "1 1 1 5 1 1 2 1 1 2 1 1 15 1 17 1 1 1 2 1 3 2 1 2 2 7 1 1 1 1 4 1 1 1 1 1"
    );
    let counts = RankCounts::of(game.ranks());
    assert_eq!(counts.gamma_bits(), 76);
    assert_eq!(format!("{:.3} {:.3}", counts.lower_bound(), counts.upper_bound()), "1.015 1.682");
}

#[test]
fn there_are_forty_sentences_or_more_and_none_is_in_the_primer() {
    let english = Reading::of(secret::letters(), primer::english().unwrap());
    let english = String::from_utf8(english.alphabet.write(&english.symbols().to_vec())).unwrap();
    let english = Vec::from_iter(english.split_whitespace()).join(" ");
    assert!(english.contains("good morning how did you sleep"));
    for sentence in secret::built_in() {
        assert_eq!(secret::playable(sentence).as_deref(), Ok(sentence));
        assert!(!english.contains(sentence), "{sentence}");
    }
    let seeded = BTreeSet::from_iter((0..40).map(|seed| chosen(&format!("seed={seed}")).unwrap()));
    assert_eq!(seeded.len(), 40);
    assert!(chosen("seed=4294967295").is_ok());
}

#[test]
fn only_new_guesses_on_the_games_keys_count() {
    let mut game = Game::new("a b".into());
    let counted = "xx7é axy".chars().map(|key| game.guess(key));
    assert_eq!(Vec::from_iter(counted), [true, false, false, false, true, true, true, true]);
    assert_eq!((game.found(), game.record().as_str()), ("a", "3 xy"));
    assert_eq!(game.status(), "Not “y”. That is 2 guesses at character 2 of 3.");
    assert!(game.guess(' ') && game.guess(' '));
    assert_eq!(game.record(), "3 3 _");
    assert_eq!(Game::resume("a b", "3 3 _").as_ref(), Some(&game));
    assert!(game.guess('b') && game.is_over() && !game.guess('c'));
    assert_eq!(game.ranks(), [3, 3, 2]);
}

#[test]
fn a_record_that_no_game_could_leave_is_refused() {
    for record in ["0", "28", "1 1 1 1", "1 1 1 x", "a", "xx", "x 1", "é", "1,1", "99999999999"] {
        assert_eq!(Game::resume("a b", record), None, "{record}");
    }
}

#[test]
fn links_keep_their_sentences() {
    assert_eq!(chosen("").unwrap(), "the baker left his keys inside the van");
    assert_eq!(chosen("seed=2").unwrap(), "nobody told the goat that the gate was shut");
    assert_eq!(chosen("seed=2&secret=aGVsbG8gd29ybGQ").unwrap(), "hello world");
    // "Café!\n", as the base64 command writes it.
    assert_eq!(chosen("secret=Q2Fmw6khCg==").unwrap(), "cafe");
}

#[test]
fn a_bad_secret_gets_its_cause() {
    assert!(chosen("secret=hello+world").unwrap_err().contains("not base64url"));
    assert!(chosen("secret=MTIz").unwrap_err().contains("none of the letters"));
    assert!(chosen(&format!("secret={}", "YWFh".repeat(70))).unwrap_err().contains("too long"));
}

#[test]
fn a_sentence_is_folded_onto_the_keys_or_refused() {
    assert_eq!(secret::playable(" It's a well-known\n café. ").unwrap(), "its a well known cafe");
    assert_eq!(secret::playable("THERE-IS_NO-").unwrap(), "there is no ");
    assert!(secret::playable("room 101").unwrap_err().starts_with("“1” is not on the game's keys"));
    assert!(secret::playable("?!").unwrap_err().contains("needs some letters"));
    assert!(secret::playable(&"a".repeat(201)).unwrap_err().contains("at most 200"));
}

#[test]
fn a_set_link_has_the_model_and_the_secret_but_no_text() {
    let state = open("view=guess&method=rank&order=2&game=1+1&text=hello+world");
    let made = secret::link_to("hello world", state.leading_spec(), state.views);
    assert_eq!(made, "v=1&view=guess&method=rank&order=2&panel=play&secret=aGVsbG8gd29ybGQ");
    let opened = open(&made);
    assert_eq!((opened.inputs(), opened.leading_spec()), (Inputs::Bare, state.leading_spec()));
    assert!(!link::write(&opened, None).contains("hello"));
}

#[test]
fn the_model_gets_the_players_keys_unless_its_alphabet_is_its_own() {
    let left_out = guessers().into_iter().filter(|spec| opponent(spec).is_none());
    assert_eq!(Vec::from_iter(left_out.map(|spec| spec.model_method().name)), ["bent-coin"]);
    let own = open("view=guess&method=rank&symbols=xyz");
    assert_eq!(
        opponent(own.leading_spec()).unwrap().agreed_alphabet().unwrap().unwrap().size(),
        27
    );
}
