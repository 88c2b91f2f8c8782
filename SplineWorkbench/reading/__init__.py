"""The reader: what each part of a machine does, and what that means for the spline's duty.

It uses no FreeCAD. Each step is a function from records to records:

1. `scene.Scene` is the machine as drawn. `model.scene` makes one of a document.
2. `propose.proposal.propose` gives each part near the axis a role or a question.
3. `machine.with_roles` lays the saved roles over the scene as it is now.
4. `supports`, `payloads`, `motion`, `guides` and `unread` turn that into findings.
5. `as_drawn.last_step.objections` holds the finished duty against the solids.

What makes a result better needs evidence or the user's word. What makes it worse may be assumed.
"""
