"""mpmath's second opinion. It may import `reading` and `language`, and shares no arithmetic with `kernel`."""
