% What help/1 says of the evaluable functors. Part of library(help).

function('X' + 'Y', 'The sum.').
function('X' - 'Y', 'The difference.').
function('X' * 'Y', 'The product.').
function('X' / 'Y',
    'The quotient. Of two integers it is an integer if they divide evenly and the flag iso is \c
     off, and else a float.').
function(+('X'), 'X itself.').
function(-('X'), 'X negated.').
function('X' ** 'Y', 'X to the power Y. Under the flag iso it is always a float.').
function('X' ^ 'Y', 'X to the power Y. Of two integers it is an integer, or an error.').
function(abs('X'), 'The absolute value.').
function(sign('X'), '-1, 0 or 1, as an integer or a float like X.').
function(min('X', 'Y'), 'The smaller.').
function(max('X', 'Y'), 'The larger.').
function(cmp('X', 'Y'), '-1, 0 or 1, as X is less than, equal to or greater than Y.').
function(plus('X', 'Y'), 'The same as X + Y.').
function(eval('X'), 'The value of X.').
function('X' // 'Y', 'The quotient of two integers, rounded towards zero.').
function('X' rem 'Y', 'The remainder of X // Y, which has the sign of X.').
function('X' div 'Y', 'The quotient of two integers, rounded downwards.').
function('X' mod 'Y', 'The remainder of X div Y, which has the sign of Y.').
function(gcd('X', 'Y'), 'The greatest common divisor.').
function(lcm('X', 'Y'), 'The least common multiple.').
function(succ('X'), 'The integer X plus 1.').
function('X' /\ 'Y', 'Bitwise and.').
function('X' \/ 'Y', 'Bitwise or.').
function(xor('X', 'Y'), 'Bitwise exclusive or.').
function(\('X'), 'The bitwise complement.').
function('X' << 'Y', 'X shifted left by Y bits.').
function('X' >> 'Y', 'X shifted right by Y bits, keeping its sign.').
function(msb('X'), 'The position of the highest bit that is set, counted from 0.').
function(lsb('X'), 'The position of the lowest bit that is set, counted from 0.').
function(popcount('X'), 'How many bits are set.').
function(getbit('X', 'Y'), 'Bit number Y of X: 0 or 1.').
function(float('X'), 'The nearest float.').
function(integer('X'), 'The nearest integer.').
function(round('X'),
    'The nearest integer. A half goes upwards.').
function(floor('X'), 'The greatest integer that is not above X.').
function(ceiling('X'), 'The least integer that is not below X.').
function(truncate('X'), 'The integer next to X towards zero.').
function(trunc('X'), 'The same as truncate(X).').
function(float_integer_part('X'), 'X without its fraction, as a float.').
function(float_fractional_part('X'), 'The fraction of X, with the sign of X.').
function(sqrt('X'), 'The square root.').
function(exp('X'), 'e to the power X.').
function(log('X'), 'The natural logarithm.').
function(log('X', 'Y'), 'The logarithm of Y to the base X.').
function(log2('X'), 'The logarithm to the base 2.').
function(log10('X'), 'The logarithm to the base 10.').
function(sin('X'), 'The sine of an angle in radians.').
function(cos('X'), 'The cosine of an angle in radians.').
function(tan('X'), 'The tangent of an angle in radians.').
function(cot('X'), 'The cotangent of an angle in radians.').
function(asin('X'), 'The arc sine, in radians.').
function(acos('X'), 'The arc cosine, in radians.').
function(atan('X'), 'The arc tangent, in radians.').
function(acot('X'), 'The arc cotangent, in radians.').
function(atan2('Y', 'X'), 'The angle of the point (X, Y), from -pi to pi.').
function(atan('Y', 'X'), 'The same as atan2(Y, X).').
function(sinh('X'), 'The hyperbolic sine.').
function(cosh('X'), 'The hyperbolic cosine.').
function(tanh('X'), 'The hyperbolic tangent.').
function(asinh('X'), 'The inverse of sinh.').
function(acosh('X'), 'The inverse of cosh.').
function(atanh('X'), 'The inverse of tanh.').
function(erf('X'), 'The error function.').
function(erfc('X'), '1 - erf(X), without the loss of precision.').
function(lgamma('X'), 'The logarithm of the absolute value of the gamma function.').
function(copysign('X', 'Y'), 'The float with the size of X and the sign of Y.').
function(nexttoward('X', 'Y'), 'The float next to X in the direction of Y.').
function(pi, '3.14159...').
function(e, '2.71828...').
function(epsilon, 'The distance from 1.0 to the next float.').
function(inf, 'The infinite float.').
function(infinite, 'The same as inf.').
function(nan, 'The float that is not a number.').
function(max_tagged_integer, 'The largest integer that takes no heap.').
function(min_tagged_integer, 'The smallest integer that takes no heap.').
function(max_integer, 'The largest integer of 64 bits. Larger ones work too.').
function(min_integer, 'The smallest integer of 64 bits. Smaller ones work too.').
function(random('X'), 'A random integer from 0 to X - 1.').
function(random_float, 'A random float between 0 and 1.').
function(cputime, 'The processor time used so far, in seconds, as a float.').
function(realtime, 'The whole seconds since 1970 began in UTC.').
