"""The words for each role, for why a part has it, and for what the user is asked."""

from __future__ import annotations

from ..language import say

ROLE_NAMES = {
    "frame": say("frame"),
    "support": say("support"),
    "carried": say("carried"),
    "drive": say("drive"),
    "guide": say("guide"),
    "ignored": say("ignored"),
}

# Documents save these keys.
REASONS = {
    "user": say("you said so"),
    "by_hand": say("a support or a mass that you added follows it"),
    "earlier": say("it was taken in earlier"),
    "attached": say("it is attached to what moves"),
    "on_shaft": say("it is on the shaft, and nothing shows that it holds it"),
    "light": say("it is light and lies against what moves, so it is assumed to move"),
    "same_part": say("it is in one Part with what moves"),
    "joint": say("a joint holds it to the ground"),
    "housed": say("it is on the shaft, and the frame holds it"),
    "needed": say("nothing holds it, but nothing else could hold the shaft"),
    "of_support": say("it is part of a support"),
    "stands": say("it holds a support or a nut, or rests on what does"),
    "clear": say("it surrounds the shaft, well clear of it"),
    "screw": say("it is a screw that the moving side runs on"),
    "rod": say("it is a rod that the moving side runs on, taken for its screw"),
    "rack": say("it is a rack beside the travel"),
    "strip": say("it is a strip beside the travel, taken for a belt"),
    "belt": say("it is a belt that is clamped to what moves"),
    "cylinder": say("a rod of the moving side runs into it"),
    "turns": say("it is a gear or a belt that turns the axis"),
    "rail": say("the moving side slides on it or through it"),
}
QUESTIONS = {
    "new": say("it is near the axis and has no role. Run Read model"),
    "moved": say("it touches what moves, since one of the two has changed. Run Read model"),
    "floats": say("it rests on nothing. Is it carried, or frame?"),
    "between": say("it meets both what moves and what stands. Is it carried, or frame?"),
    "bridge": say("it ties what moves to what stands. Is it carried, frame, a drive or a guide?"),
    "jointed": say("it touches what moves, but is joined to the frame. Is it carried?"),
    "which_ring": say("it is on the shaft. Is it a support, or carried?"),
    "only_ring": say(
        "it is alone on the shaft. Is it a support? If the shaft travels, set what moves"
    ),
    "no_bore": say("it touches the shaft with no bore on it. Is it a support, carried, or frame?"),
    "which_rod": say("the moving side runs on it. Is it the drive, or a guide?"),
    "long_part": say(
        "it lies along the travel and nothing holds it. Is it carried, a drive or a guide?"
    ),
    "hidden": say("it is hidden. Is it carried, or to be ignored?"),
    "tool": say("it is the tool of a Boolean. Is it carried, or to be ignored?"),
    "outside": say("it touches the axis, but is outside its Assembly. Is it carried?"),
    "skin": say("it is a mesh or a shell, with no volume. Give it a role, and its mass if carried"),
    "broken": say("it is a broken Link or has an error, and cannot be measured. Mend or ignore it"),
    "left": say("it no longer rests on what moves, and is still counted. Is it carried?"),
    "balances": say("it lies on the frame, and as a load it could ease the rest. Is it carried?"),
    "unhoused": say(
        "what held it has gone or moved. Mend that and run Read model, or give it a role"
    ),
    "grown": say("it has changed since you ignored it. Is it carried, or still to be ignored?"),
    "changed": say("it has changed since you weighed it. Confirm its mass, or give another"),
    "outgrown": say(
        "it has grown, but its Mass has not. Change that, or run Read model to keep it"
    ),
    "became": say("it is made from a part whose mass you gave. Confirm its mass, or give another"),
    "instance": say("it rests on another instance of this spline. Is it carried?"),
}
# These wait until something pushes along the shaft: only then does the answer matter.
IF_THRUST = ("which_rod", "balances")
