//! How the song stands among others: its place in the list, and whether it is a favourite.

use super::reply::Reply;
use crate::decode::SongLocation;
use crate::tui::input::SongAction;
use crate::tui::place_in_list::PlaceInList;
use crate::tui::request::Request;

/// The runtime keeps it up to date, since only that knows the list and what has been saved.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Standing {
    /// A song that was opened alone has none.
    pub(crate) place: Option<PlaceInList>,
    pub(crate) is_favourite: bool,
}

impl Standing {
    pub(super) fn act(
        self,
        action: SongAction,
        location: Option<&SongLocation>,
        reply: &mut Reply,
    ) {
        match action {
            SongAction::Step(_) if self.place.is_none() => {
                reply.say("there is no other song: open a folder, a set list or several files");
            }
            SongAction::Step(direction) => reply.request(Request::OpenNeighbour(direction)),
            SongAction::Favourite => {
                if let Some(location) = location {
                    reply.request(Request::SetFavourite {
                        location: location.clone(),
                        is_favourite: !self.is_favourite,
                    });
                }
            }
        }
    }
}
