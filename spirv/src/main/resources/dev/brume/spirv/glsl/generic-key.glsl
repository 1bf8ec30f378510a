// How a generic shader reads a field of the key that it is drawing.

int keyBits(int first, int count) {
    return uKeyWords[first >> 7][first >> 5 & 3] >> (first & 31) & (1 << count) - 1;
}
