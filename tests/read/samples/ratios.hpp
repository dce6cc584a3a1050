// Ratios and transfer functions.
#pragma once

#include "read/samples/sample.hpp"

namespace multroot::testing_read {

inline std::vector<SampleGroup> samples_of_ratios() {
  return {
      {"RatiosKeepBothSides",
       false,
       {
           {"(2s + 7)/(s^3 + 4s^2 + 5s + 2)", "2 7 / 1 4 5 2"},
           {"(s+1)/(s+1)^2", "1 1 / 1 2 1"},
           {"1/s", "1 / 1 0"},
           {"Y(s)/U(s) = 3/(2s)", "3 / 2 0"},
           {"1/(s+1) + 2/(s+1)^2", "1 3 / 1 2 1"},
           {"1/s + 1/(s+1) - 1", "-1 1 1 / 1 1 0"},
           {"(2/(s-1))/(1 + 2/(s-1))", "2 / 1 1"},
           {"(s+2)^-2", "1 / 1 4 4"},
           {"x^2 + x^-1", "1 0 0 1 / 1 0"},
           {"1 - 1.8z^-1 + 0.81z^-2", "1 -1.8 0.81"},
           {"z⁻²/(1 - 0.5z⁻¹)", "0 0 1 / 1 -0.5"},
           {"z^-1 (z+1)/(z-2)", "1 1 / 1 -2 0"},
           {"1/(1 - 0.5/z)", "1 0 / 1 -0.5"},
           {"(1 + s^-1)/(2 + s^-1)", "1 1 / 2 1"},
       }},
      {"RatiosOfListsAreRead",
       false,
       {
           {"[18] / [18, 3, -4, -1]", "18 / 18 3 -4 -1"},
           {"H = [7 2]/[2 5 4 1];", "2 7 / 1 4 5 2", kAscending},
           {"np.array([1, 2])\n/ np.array([3, 4])", "1 2 / 3 4"},
           {R"({"denominator": [1, 4], "id": "g", "numerator": [2, "1/2"]})", "'g' 2 0.5 / 1 4"},
           {R"({"numerator": "p", "coefficients": [1, 2]})", "1 2"},
           {"[1] / [1, 2]\n[3, 4]", "#1 1 / 1 2 | #2 3 4", kBatch},
           {"{\"numerator\": [1\n{\"numerator\": [1], \"denominator\": [1, 3]}",
            "#1 line 1, column 15: this '[' is never closed | #2 1 / 1 3"},
       }},
      {"BadRatiosOfListsAreRefused",
       true,
       {
           {"[1, 2] / [0, 0]", "the denominator is zero"},
           {"[0] / [1, 2]", "the numerator is zero"},
           {"[1, 2] / []", "the denominator has no coefficients"},
           {"[1, 2] / 3", "the denominator's list"},
           {"[1] / [1, 2] / [1, 3]", "nothing after"},
           {R"({"numerator": [1, 2]})", "nor both"},
           {R"({"numerator": [1], "denominator": [1, x]})", "'x' is not a number"},
       }},
      {"DisplaysOfTransferFunctionsAreRead",
       false,
       {
           {">> sys = tf([2 7], [1 4 5])\n\nsys =\n \n     2 s + 7\n  -------------\n  s^2 + 4 s + 5\n "
            "\nContinuous-time transfer function.\nModel Properties\n>> ",
            "2 7 / 1 4 5"},
           {"G =\n\n  1\n  -\n  s\n\nContinuous-time transfer function.", "1 / 1 0"},
           {"G =\n\n  s + 1\n\nContinuous-time transfer function.", "1 1"},
           {"H =\n\n    2 (z+1)\n  -----------\n  z (z-0.5)^2\n\nSample time: 0.1 seconds\nDiscrete-time "
            "zero/pole/gain model.",
            "2 2 / 1 -1 0.25 0"},
           {"H =\n\n              1\n  z^(-2) * -------\n           z - 0.5\n\nSample time: 1 seconds",
            "1 / 1 -0.5 0 0"},
           {"\nTransfer function 'g' from input 'u1' to output ...\n\n      2 s + 7\n y1:  -------\n      "
            "s^2 + 4\n\nContinuous-time model.\n",
            "2 7 / 1 0 4"},
           {"<TransferFunction>: sys[0]\nInputs (1): ['u[0]']\nOutputs (1): ['y[0]']\n\n\n   3\n-------\nz - "
            "0.5\n\ndt = 0.1\n",
            "3 / 1 -0.5"},
           {"Plant\n\n  s^2 + 2 s\n\n      + 3\n ---------\n  s^3 + 1", "1 2 3 / 1 0 0 1"},
           {"         1\nG(s) = -----\n       s + 1", "1 / 1 1"},
           {"sys = tf(5, [1 2]);", "5 / 1 2"},
           {"TransferFunction(array([1, 2]), array([1, 3]), dt=0.1, name='g')", "1 2 / 1 3", kAscending},
           {"num = [1 2];\nden = [1 2 3];", "1 2 / 1 2 3"},
           {"den = [1 3], num = [2]", "2 / 1 3"},
           {"b = [1 2 1]; a = [1 -0.5];", "1 2 1 / 1 -0.5"},
           {"B = [1 2]; A = [1 0.5]", "1 2 / 1 0.5"},
           {"(array([0.25, 0.25]), array([ 1. , -0.5]))", "0.25 0.25 / 1 -0.5"},
           {"num = [1 2]; den = [1 3 2]; sys = tf(num,den)", "1 2 / 1 3 2", kAscending},
           {"den = [1 3];\nnum = [2];\ntf(num, den, 0.1);", "2 / 1 3"},
           {"num =\n\n   0   1   2\n\nden =\n\n   1.0e+03 *\n\n   0.0010   2.0000\n\n>> ", "0 1 2 / 1 2000"},
           {"den =\n\n Columns 1 and 2:\n\n 1 4\n\n Column 3:\n\n 5\n\nnum = 7", "7 / 1 4 5"},
           {"b = 2\na =\n\n   1.0000  -0.5000", "2 / 1 -0.5"},
           {"TransferFunctionContinuous(\narray([1., 2.]),\narray([1., 4.]),\ndt: None\n)", "1 2 / 1 4"},
           {"TransferFunctionDiscrete(\narray([1.]),\narray([ 1. , -0.5]),\ndt: 0.1\n)", "1 / 1 -0.5"},
           {"filt([0 1], [1 -0.5], 0.1)", "0 1 / 1 -0.5"},
           {"s = tf('s');\nG = 1/(s^2 + 2*s)", "1 / 1 2 0"},
       }},
      {"DisplaysOfOtherSystemsAreRefused",
       true,
       {
           {" y1:  1\n -----\n s + 1\n\n 2\n -----\n s + 2", "second transfer function"},
           {"              1\nexp(-2*s) * -----\n            s + 1", "the function 'exp'"},
           {"   1\n-------\n   2\n- s  + 1", "the powers of the line below"},
           {"  z\n-----\ns + 1", "second variable"},
           {"tf([1], [1 2], 1, 'Variable', 'z^-1')", "may change"},
           {"num = [1 2]; den = [1 3 2]; tf(den, num)", "nothing after"},
           {"exp(-2s)/(s + 1)", "the function 'exp'"},
           {"a = [1 2]\nb = [1 3]", "for a ratio, put / between"},
           {"num = s + 1\nden = z + 2", "'num' is not a list"},
           {"s = tf('s'); G = 1/s\n1 2", "line 1"},
       }},
  };
}

}  // namespace multroot::testing_read
