//! The keys of the help, grouped by what a player wants to do.
//!
//! Actions are named as in the settings. Those that belong together share a row, so that the help
//! fits a small window.

use crate::tui::input::{HelpGroup, HelpRow};

struct Topic {
    title: &'static str,
    rows: &'static [TopicRow],
}

struct TopicRow {
    actions: &'static [&'static str],
    /// A single action has its own words.
    help: Option<&'static str>,
}

#[rustfmt::skip]
const TOPICS: [Topic; 9] = [
    Topic { title: "Play along", rows: &[
        one(&["play"]),
        both(&["slower", "faster"], "slower, faster"),
        one(&["written-speed"]),
        both(&["mute", "solo"], "mute, solo this track"),
        both(&["metronome", "count-in"], "metronome, count-in"),
        one(&["mixer"]),
    ]},
    Topic { title: "Practise a passage", rows: &[
        both(&["select", "section"], "select, whole section"),
        both(&["loop", "loop-again"], "loop, to its start"),
        both(&["loop-start", "loop-end"], "loop from, to a beat"),
        both(&["name-loop", "loops"], "name, list loops"),
        one(&["trainer"]),
        one(&["copy"]),
    ]},
    Topic { title: "Find your place", rows: &[
        both(&["previous-measure", "next-measure"], "a measure back, on"),
        both(&["previous-system", "next-system"], "a line back, on"),
        both(&["previous-marker", "next-marker"], "a section back, on"),
        one(&["go-to"]),
        both(&["markers", "overview"], "sections, overview"),
        one(&["search"]),
        both(&["next-match", "previous-match"], "next, previous match"),
        both(&["start", "end"], "start, end"),
        both(&["previous-page", "next-page"], "a page back, on"),
        both(&["previous-beat", "next-beat"], "a beat back, on"),
    ]},
    Topic { title: "Choose a track", rows: &[
        both(&["next-track", "previous-track"], "next, previous track"),
        one(&["track"]),
        both(&["tracks", "stack"], "list, stack all tracks"),
    ]},
    Topic { title: "Look it up", rows: &[
        both(&["chords", "info"], "chords, info"),
        both(&["fretboard", "left-handed"], "fretboard, left-handed"),
    ]},
    Topic { title: "Change the key or tuning", rows: &[
        both(&["transpose-down", "transpose-up"], "a semitone down, up"),
        one(&["arrange"]),
        one(&["original"]),
    ]},
    Topic { title: "Get around", rows: &[
        one(&["quit"]),
        both(&["choose", "close"], "choose, go back"),
        both(&["help", "suspend"], "help, suspend"),
    ]},
    Topic { title: "Play a set", rows: &[
        both(&["previous-song", "next-song"], "previous, next song"),
        one(&["favourite"]),
    ]},
    Topic { title: "Change the page", rows: &[
        both(&["chord-sheet", "single-line"], "chord sheet, one line"),
        one(&["unicode"]),
        one(&["notes"]),
        both(&["beats", "all-marks"], "count beats, all marks"),
    ]},
];

/// Regroups the keys that are bound. An action that no topic names goes into the last one.
pub(super) fn by_topic(groups: Vec<HelpGroup>) -> Vec<HelpGroup> {
    let mut unplaced: Vec<HelpRow> = groups.into_iter().flat_map(|group| group.rows).collect();
    let mut topics = Vec::new();
    for topic in &TOPICS {
        let mut rows = Vec::new();
        for row in topic.rows {
            rows.extend(row.take_from(&mut unplaced));
        }
        let title = topic.title;
        topics.push(HelpGroup { title, rows });
    }
    if let Some(last) = topics.last_mut() {
        last.rows.append(&mut unplaced);
    }
    topics.retain(|topic| !topic.rows.is_empty());
    topics
}

impl TopicRow {
    /// Two actions share a row only if they have as many keys, or it would not say which is whose.
    fn take_from(&self, unplaced: &mut Vec<HelpRow>) -> Vec<HelpRow> {
        let mut rows = Vec::new();
        for &action in self.actions {
            rows.extend(unplaced.extract_if(.., |row| row.name == action));
        }
        let ([first, second], Some(help)) = (rows.as_slice(), self.help) else {
            return rows;
        };
        if first.keys.len() != second.keys.len() {
            return rows;
        }
        let pairs = first.keys.iter().zip(&second.keys);
        vec![HelpRow {
            name: first.name,
            keys: pairs.map(|(one, other)| format!("{one} {other}")).collect(),
            help,
        }]
    }
}

const fn one(actions: &'static [&'static str; 1]) -> TopicRow {
    TopicRow {
        actions,
        help: None,
    }
}

const fn both(actions: &'static [&'static str; 2], help: &'static str) -> TopicRow {
    TopicRow {
        actions,
        help: Some(help),
    }
}

#[cfg(test)]
mod tests {
    use super::TOPICS;
    use crate::tui::input::Keymap;

    #[test]
    fn the_topics_name_only_actions_that_exist() {
        let groups = Keymap::default().viewer.help();
        let rows = groups.iter().flat_map(|group| &group.rows);
        let known: Vec<&str> = rows.map(|row| row.name).collect();
        for row in TOPICS.iter().flat_map(|topic| topic.rows) {
            for action in row.actions {
                assert!(known.contains(action), "{action}");
            }
        }
    }
}
