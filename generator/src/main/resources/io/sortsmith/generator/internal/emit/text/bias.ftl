<#-- Declares a bias for the numbers from low to high, or returns false. -->
<#macro choosingBias>
        // A bias makes all numbers positive, and so puts their bits in order. Where there are negative ones, it
        // moves all into one doubling, where bits are spread as values are. Others keep the fine steps of small
        // numbers, which suit skewed keys, down to a share of the greatest one. A smaller share would cost the
        // other numbers bits.
        ${k} bias = low < 0 ? high - low - low : high * 0x1p-14f;
        if (!(low + bias > 0 && low <= high && high + bias < ${box(k)}.MAX_VALUE)) {
            return false;
        }
</#macro>
