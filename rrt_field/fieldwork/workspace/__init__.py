"""The studies on this device: making, finding and recovering them."""
