// accepted
