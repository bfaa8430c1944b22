"""A checked shaft as text, as JSON and as a sheet: its own part, and then each bearing's."""
