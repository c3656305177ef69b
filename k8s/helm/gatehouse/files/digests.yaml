# A release lists its images here, each with its digest. They are not values, which an upgrade could carry over.
